/** A square image, and the same memory as one packed colour a pixel. Make one and repaint it. */
export interface PixelBuffer {
  image: ImageData;
  pixels: Uint32Array;
}

export function createPixelBuffer(size: number): PixelBuffer {
  const image = new ImageData(size, size);
  return { image, pixels: new Uint32Array(image.data.buffer) };
}
