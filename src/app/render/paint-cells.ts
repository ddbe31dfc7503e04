import { probabilityPixel } from "./paint-probabilities.ts";

/** Probabilities at the centres of a rectangle's cells. Row 0 is lowest, and NaN is a gap. */
export interface Cells {
  columns: number;
  rows: number;
  values: Float32Array;
  /** 1 where a radar is left out for its false alarms. */
  falseAlarms?: Uint8Array;
}

/** How many pixels make a row, and how many lie from one stripe to the next. */
interface Layout {
  width: number;
  stripePeriod: number;
  /** Draws the contour of the requirement, on its failing side, and darker stripes within it. */
  outlined?: boolean;
}

/** The part of the way from one diagonal stripe to the next that is dark. */
const STRIPE_SHARE = 0.25;

/** Three quarters as bright in each channel, and as opaque. */
const shaded = (pixel: number) => pixel - ((pixel >>> 2) & 0x3f3f3f);

export const ALARM_COLOUR = "#ff8ac2";
const ALARM_PIXEL = 0xffc28aff;
const CONTOUR_PIXEL = 0xff241b16;

/**
 * Paints cells on pixels, with +y up, and stripes whatever is below `required`, or dots it if false
 * alarms are a cause. Gaps stay clear. Cells are not blended: P_DC really does step at a range
 * cell's edge.
 */
export function paintCells(cells: Cells, required: number, pixels: Uint32Array, layout: Layout) {
  const { width, stripePeriod, outlined = false } = layout;
  const { columns, rows, values, falseAlarms } = cells;
  const height = pixels.length / width;
  // The values are in single precision, so one that just passes must meet a level that is too.
  const level = Math.fround(required);
  const columnAt = Uint32Array.from({ length: width }, (_, x) => ((x + 0.5) * columns) / width);
  const rowStartAt = Uint32Array.from(
    { length: height },
    (_, y) => Math.floor(((height - y - 0.5) * rows) / height) * columns,
  );
  const passes = (x: number, y: number) =>
    x >= 0 && x < width && y >= 0 && y < height && values[rowStartAt[y]! + columnAt[x]!]! >= level;
  const isInDot = (along: number) => along % stripePeriod < 0.4 * stripePeriod;

  function failing(x: number, y: number, cell: number, colour: number): number {
    if (outlined && (passes(x - 1, y) || passes(x + 1, y) || passes(x, y - 1) || passes(x, y + 1)))
      return CONTOUR_PIXEL;
    if (falseAlarms?.[cell]) return isInDot(x) && isInDot(y) ? ALARM_PIXEL : colour;
    if ((x + y) % stripePeriod >= STRIPE_SHARE * stripePeriod) return colour;
    return outlined ? shaded(shaded(colour)) : shaded(colour);
  }

  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const cell = rowStartAt[y]! + columnAt[x]!;
      const value = values[cell]!;
      const colour = Number.isNaN(value) ? 0 : probabilityPixel(value);
      pixels[y * width + x] = value < level ? failing(x, y, cell, colour) : colour;
    }
  }
}
