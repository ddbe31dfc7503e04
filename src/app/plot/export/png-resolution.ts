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
export function withResolution(png: Blob, dotsPerInch: number): Blob {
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
