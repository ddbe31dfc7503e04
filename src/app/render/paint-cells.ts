import { probabilityPixel } from "./paint-probabilities.ts";

/** Probabilities at the centres of a rectangle's cells. Row 0 is lowest, and NaN is a gap. */
export interface Cells {
  columns: number;
  rows: number;
  pdc: Float32Array;
}

/** How many pixels make a row, and how many lie from one stripe to the next. */
interface Layout {
  width: number;
  stripePeriod: number;
}

/** The part of the way from one diagonal stripe to the next that is dark. */
const STRIPE_SHARE = 0.25;

/** Three quarters as bright in each channel, and as opaque. */
const shaded = (pixel: number) => pixel - ((pixel >>> 2) & 0x3f3f3f);

/**
 * Paints cells on pixels, with +y up, and stripes whatever is below
 * `required`. Gaps stay clear. Cells are not blended: P_DC really does step at a range cell's edge.
 */
export function paintCells(cells: Cells, required: number, pixels: Uint32Array, layout: Layout) {
  const { width, stripePeriod } = layout;
  const { columns, rows, pdc } = cells;
  const height = pixels.length / width;
  const columnAt = Uint32Array.from({ length: width }, (_, x) => ((x + 0.5) * columns) / width);
  for (let y = 0; y < height; y++) {
    const rowStart = Math.floor(((height - y - 0.5) * rows) / height) * columns;
    for (let x = 0; x < width; x++) {
      const value = pdc[rowStart + columnAt[x]!]!;
      const colour = Number.isNaN(value) ? 0 : probabilityPixel(value);
      const striped = value < required && (x + y) % stripePeriod < STRIPE_SHARE * stripePeriod;
      pixels[y * width + x] = striped ? shaded(colour) : colour;
    }
  }
}
