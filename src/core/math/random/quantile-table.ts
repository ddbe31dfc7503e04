import { nextUniform } from "./generator.ts";

const BIN_BITS = 11;

/** More bins fall out of the processor's cache; fewer send more draws to the exact quantile. */
const BINS = 2 ** BIN_BITS;

/**
 * How far a bin's line may miss the quantile, as a share of the bin's rise. It holds the error of
 * any cumulative probability under 2e-6, and leaves about 1% of Weibull draws to be exact.
 */
const MAX_BEND = 0.005;

/** A miss this small, relative to the value, is rounding in a flat stretch. */
const ROUNDING = 1e-9;

/** Turns a number that is uniform on (0, 1) into a draw from some distribution. */
export type Quantile = (uniform: number) => number;

/** A quantile as straight lines, which spares a hot loop its logarithms and powers. */
export interface QuantileTable {
  /** Each bin's start and rise. The start is NaN where a line will not do, as in a tail. */
  lines: Float64Array;
  quantile: Quantile;
}

export function tabulateQuantile(quantile: Quantile): QuantileTable {
  const lines = new Float64Array(2 * BINS);
  let start = quantile(0);
  for (let bin = 0; bin < BINS; bin++) {
    const middle = quantile((bin + 0.5) / BINS);
    const end = quantile((bin + 1) / BINS);
    const rise = end - start;
    const bend = middle - (start + end) / 2;
    const allowed = Math.max(MAX_BEND * Math.abs(rise), ROUNDING * Math.abs(middle));
    const straight = Number.isFinite(rise) && Math.abs(bend) <= allowed;
    // The shift gives the line the bin's own mean (Simpson's rule), so sums carry no bias.
    lines[2 * bin] = straight ? start + (2 / 3) * bend : NaN;
    lines[2 * bin + 1] = rise;
    start = end;
  }
  return { lines, quantile };
}

/** Fresh bits place the draw within its bin, so a tail reaches as far as a double can. */
function drawExactly(table: QuantileTable, bin: number, state: Int32Array): number {
  return table.quantile((bin + nextUniform(state)) / BINS);
}

const FRACTION_BITS = 32 - BIN_BITS;
const FRACTION_MASK = 2 ** FRACTION_BITS - 1;
const FRACTION_STEP = 2 ** -FRACTION_BITS;

/** Turns one random word into one draw. */
export function drawFromTable(table: QuantileTable, word: number, state: Int32Array): number {
  const bin = word >>> FRACTION_BITS;
  const fraction = ((word & FRACTION_MASK) + 0.5) * FRACTION_STEP;
  const value = table.lines[2 * bin]! + table.lines[2 * bin + 1]! * fraction;
  return Number.isNaN(value) ? drawExactly(table, bin, state) : value;
}
