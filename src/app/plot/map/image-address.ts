/** Pixels as a PNG in a `data:` address, which an SVG can hold. */
export function imageAddress(image: ImageData): string {
  const { width, height } = image;
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d", { willReadFrequently: true })?.putImageData(image, 0, 0);
  return canvas.toDataURL();
}
