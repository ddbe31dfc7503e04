import { DEFAULT_SCENE, wavelengthOf } from "../../core/fdtd/scene.ts";

/** A square image, and the same memory as one packed colour a pixel. Make one and repaint it. */
export interface PixelBuffer {
  image: ImageData;
  pixels: Uint32Array;
}

export function createPixelBuffer(size: number): PixelBuffer {
  const image = new ImageData(size, size);
  return { image, pixels: new Uint32Array(image.data.buffer) };
}

/**
 * A square of a field, centred on the source and scaled so that free space has the amplitude
 * |H₀(kr)|. Row 0 is at the lowest y. A `FieldMap` is one.
 */
export interface Samples {
  size: number;
  sizeM: number;
  /** How far apart the rows start in `values`, if that is more than `size`. */
  stride?: number;
  values: Float32Array;
}

/** |H₀(kr)| ≈ √(2 / πkr) at r = 1 m and the paper's carrier. */
export const FIELD_AT_ONE_METRE = Math.sqrt(wavelengthOf(DEFAULT_SCENE)) / Math.PI;
