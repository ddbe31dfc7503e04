import { nextUniform } from "./generator.ts";

const BIN_BITS = 11;

/** More bins fall out of the processor's cache; fewer send more draws to the exact quantile. */
const BINS = 2 ** BIN_BITS;
const FRACTION_BITS = 32 - BIN_BITS;
const WORDS_PER_BIN = 2 ** FRACTION_BITS;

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
  /** Each bin's offset and slope against the random word. NaN where a line will not do. */
  lines: Float64Array;
  quantile: Quantile;
}

/** A bin whose values are all under `negligible` keeps its line, however it bends. */
export function tabulateQuantile(quantile: Quantile, negligible = 0): QuantileTable {
  const lines = new Float64Array(2 * BINS);
  let start = quantile(0);
  for (let bin = 0; bin < BINS; bin++) {
    const middle = quantile((bin + 0.5) / BINS);
    const end = quantile((bin + 1) / BINS);
    const rise = end - start;
    const bend = middle - (start + end) / 2;
    const allowed = Math.max(MAX_BEND * Math.abs(rise), ROUNDING * Math.abs(middle));
    const faint = Math.max(start, middle, end) < negligible;
    const straight = faint || (Number.isFinite(rise) && Math.abs(bend) <= allowed);
    // The shift gives the line the bin's own mean (Simpson's rule), so sums carry no bias.
    const slope = rise / WORDS_PER_BIN;
    const firstWord = bin << FRACTION_BITS;
    lines[2 * bin] = straight ? start + (2 / 3) * bend + slope * (0.5 - firstWord) : NaN;
    lines[2 * bin + 1] = slope;
    start = end;
  }
  return { lines, quantile };
}

/** The most draws that one call of `fillFromTable` can make. */
const MAX_FILL = 2048;

/** The index and the bin of each draw that needs the exact quantile. */
const postponed = new Int32Array(2 * MAX_FILL);

/**
 * Makes `count` draws, from one random word each: its top bits pick the bin. The loop repeats the
 * step of `fillWords`, which makes trials a fifth faster, and calls nothing, which would slow it.
 */
export function fillFromTable(
  { lines, quantile }: QuantileTable,
  state: Int32Array,
  draws: Float64Array,
  count: number,
): void {
  const fractionBits = 32 - BIN_BITS;
  let a = state[0]!;
  let b = state[1]!;
  let c = state[2]!;
  let d = state[3]!;
  let postponedEnd = 0;
  for (let index = 0; index < count; index++) {
    const scaled = Math.imul(b, 5);
    const word = Math.imul((scaled << 7) | (scaled >>> 25), 9);
    const shifted = b << 9;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = (d << 11) | (d >>> 21);

    const bin = word >>> fractionBits;
    const draw = lines[bin << 1]! + lines[(bin << 1) | 1]! * word;
    draws[index] = draw;
    if (Number.isNaN(draw)) {
      postponed[postponedEnd++] = index;
      postponed[postponedEnd++] = bin;
    }
  }
  state[0] = a;
  state[1] = b;
  state[2] = c;
  state[3] = d;

  // Fresh bits place these within their bins, so a tail reaches as far as a double can.
  for (let at = 0; at < postponedEnd; at += 2) {
    draws[postponed[at]!] = quantile((postponed[at + 1]! + nextUniform(state)) / BINS);
  }
}

/** The table's value at a given point of [0, 1], for a caller that makes its own draws. */
export function lookUp({ lines, quantile }: QuantileTable, uniform: number): number {
  const word = Math.min(uniform * 2 ** 32, 2 ** 32 - 1) | 0;
  const bin = word >>> FRACTION_BITS;
  const value = lines[bin << 1]! + lines[(bin << 1) | 1]! * word;
  return Number.isNaN(value) ? quantile(uniform) : value;
}
