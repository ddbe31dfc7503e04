import { withResolution } from "./png-resolution.ts";

/** A drawing's pixel is 1/96 inch, so this gives 384 dots an inch. */
const SCALE = 4;
const CSS_DPI = 96;
/** Phones refuse a canvas of much more. */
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
