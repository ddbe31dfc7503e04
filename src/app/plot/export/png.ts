/** The signature and the header chunk, which every PNG starts with. */
const HEADER_BYTES = 33;
const METRES_PER_INCH = 0.0254;
const CRC_POLYNOMIAL = 0xedb88320;

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
  }
  return ~crc >>> 0;
}

/** Adds the pHYs chunk that a canvas leaves out, so that a document places the picture at its size. */
function withResolution(png: Blob, dotsPerInch: number): Blob {
  const dotsPerMetre = Math.round(dotsPerInch / METRES_PER_INCH);
  const chunk = new Uint8Array(21);
  const fields = new DataView(chunk.buffer);
  fields.setUint32(0, 9); // The length of its data
  chunk.set(new TextEncoder().encode("pHYs"), 4);
  fields.setUint32(8, dotsPerMetre);
  fields.setUint32(12, dotsPerMetre);
  fields.setUint8(16, 1); // The unit is the metre
  fields.setUint32(17, crc32(chunk.subarray(4, 17)));
  return new Blob([png.slice(0, HEADER_BYTES), chunk, png.slice(HEADER_BYTES)], { type: png.type });
}

/** A drawing's pixel is 1/96 inch, so this gives 384 dots an inch. */
const SCALE = 4;
const CSS_DPI = 96;
/** Phones refuse a much larger canvas. */
const MAX_PIXELS = 16e6;
const FONT_CHECK = { everyMs: 100, most: 20 };

function painted(image: HTMLImageElement, scale: number): HTMLCanvasElement {
  const canvas = document.createElement("canvas");
  canvas.width = Math.round(image.width * scale);
  canvas.height = Math.round(image.height * scale);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas;
}

/** An SVG counts as decoded before its fonts are, and no event says when they are in. */
async function fontsSettled(image: HTMLImageElement): Promise<void> {
  let before = painted(image, 1).toDataURL();
  for (let check = 0; check < FONT_CHECK.most; check++) {
    await new Promise((resolve) => setTimeout(resolve, FONT_CHECK.everyMs));
    const now = painted(image, 1).toDataURL();
    if (now === before) return;
    before = now;
  }
}

/** An SVG file as a PNG at the resolution of print. */
export async function pngOf(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  try {
    await image.decode();
    await fontsSettled(image);
    const scale = Math.min(SCALE, Math.sqrt(MAX_PIXELS / (image.width * image.height)));
    const png = await new Promise<Blob | null>((resolve) => painted(image, scale).toBlob(resolve));
    if (!png) throw new Error("The browser could not make a PNG of this figure.");
    return withResolution(png, CSS_DPI * scale);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
