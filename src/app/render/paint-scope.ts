import type { Span } from "../../core/math/spacing.ts";
import { LEVEL_COLOURS } from "./colour-tables.ts";

/** Levels in rows from the lowest, as a picture with +y up. */
export function scopeImage(levelsDb: Float32Array, columns: number, { min, max }: Span): ImageData {
  const rows = levelsDb.length / columns;
  const image = new ImageData(columns, rows);
  const pixels = new Uint32Array(image.data.buffer);
  const top = LEVEL_COLOURS.length - 1;
  const stepsPerDb = top / (max - min);
  for (let row = 0; row < rows; row++) {
    const start = (rows - 1 - row) * columns;
    for (let column = 0; column < columns; column++) {
      const step = (levelsDb[row * columns + column]! - min) * stepsPerDb;
      pixels[start + column] = LEVEL_COLOURS[Math.max(0, Math.min(top, step)) | 0]!;
    }
  }
  return image;
}
