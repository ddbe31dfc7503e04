import { fft } from "../../math/fft.ts";
import type { Jumps } from "./jumps.ts";

/** The values of ln g that a transform covers. */
export interface Window {
  low: number;
  high: number;
}

/** Chances at ln g = (first + i) · step. */
export interface GridLaw {
  step: number;
  first: number;
  chances: Float64Array;
}

const MAX_POINTS = 4096;

/** The chance beyond either end of the whole window is under exp(−this). */
const TAIL_NEPERS = 32;

/** The tilt across a window that cuts off the lower tail, which would otherwise wrap round. */
const TILT_NEPERS = 18;

/** Beside the largest term of a transform, anything under this is rounding. */
const ROUNDING = 1e-15;

/** In steps². A sum with this much variance is smooth on the grid, whatever its jumps' signs. */
const SMOOTH_VARIANCE = 16;

/** Points kept free at each end, for the spread that a grid adds. */
const MARGIN = 16;

function visitJumps(lists: Jumps[], visit: (lnGain: number, count: number) => void): void {
  for (const { step, first, counts } of lists) {
    for (let index = 0; index < counts.length; index++)
      if (counts[index]! > 0) visit((first + index) * step, counts[index]!);
  }
}

/** The mean number of blockers. */
export function totalCount(lists: Jumps[]): number {
  let total = 0;
  visitJumps(lists, (_, count) => (total += count));
  return total;
}

/** All but a negligible part of the sum, by Bernstein's bound, and above by Chernoff's too. */
export function wholeWindow(lists: Jumps[]): Window {
  const sums = { mean: 0, variance: 0, fall: 0, rise: 0, first: 0, second: 0, fourth: 0 };
  visitJumps(lists, (lnGain, count) => {
    const gain = Math.exp(lnGain);
    sums.mean += count * lnGain;
    sums.variance += count * lnGain * lnGain;
    sums.fall = Math.max(sums.fall, -lnGain);
    sums.rise = Math.max(sums.rise, lnGain);
    sums.first += count * (gain - 1);
    sums.second += count * (gain * gain - 1);
    sums.fourth += count * (gain * gain * gain * gain - 1);
  });
  const reach = (largest: number) => {
    const skew = (largest * TAIL_NEPERS) / 3;
    return skew + Math.sqrt(skew ** 2 + 2 * sums.variance * TAIL_NEPERS);
  };
  const high = Math.min(
    sums.mean + reach(sums.rise),
    sums.first + TAIL_NEPERS,
    (sums.second + TAIL_NEPERS) / 2,
    (sums.fourth + TAIL_NEPERS) / 4,
  );
  const low = sums.mean - reach(sums.fall);
  return { low, high: Math.max(low, high) };
}

/** The counts on a circle of `size` steps, with the jumps' own mean and variance, times exp(tilt · ln g). */
function onCircle(lists: Jumps[], step: number, size: number, tilt: number) {
  const counts = new Float64Array(size);
  const smallest = { down: 0, up: 0 };
  let total = 0;
  let excess = -lists.reduce((sum, { squares }) => sum + squares, 0) / step ** 2;
  const add = (place: number, count: number) => {
    if (place === 0 || count === 0) return;
    if (place === -1) smallest.down += count;
    if (place === 1) smallest.up += count;
    counts[place & (size - 1)]! += count * Math.exp(tilt * place * step);
    total += count;
    excess += count * place * place;
  };
  visitJumps(lists, (lnGain, count) => {
    const below = Math.floor(lnGain / step);
    const share = lnGain / step - below;
    add(below, count * (1 - share));
    add(below + 1, count * share);
  });

  // Sharing a jump between two points adds variance, which a crowd of tiny jumps would pile up.
  const { down, up } = smallest;
  const spare = Math.max(Math.min(down, up), (down + up - SMOOTH_VARIANCE) / 2);
  const removed = Math.max(0, Math.min(excess / 2, spare));
  add(-1, -removed);
  add(1, -removed);
  return { counts, total };
}

/** The law of the jumps' sum. With `isCut`, the lowest point also holds all that lies below the window. */
export function sumLaw(lists: Jumps[], { low, high }: Window, isCut: boolean): GridLaw {
  const finest = Math.min(...lists.map((jumps) => jumps.step));
  const needed = (high - low) / (MAX_POINTS - 2 * MARGIN);
  const step = Math.max(finest, 2 ** Math.ceil(Math.log2(needed)));
  const size = 2 ** Math.ceil(Math.log2((high - low) / step + 2 * MARGIN));
  const first = Math.ceil(high / step) + MARGIN - size;
  const tilt = isCut ? TILT_NEPERS / (size * step) : 0;

  const { counts: re, total } = onCircle(lists, step, size, tilt);
  const im = new Float64Array(size);
  fft(re, im);
  const lnMass = re[0]! - total;
  const atZero = re[0]!;
  // Conjugated, so that a second forward transform inverts the first.
  for (let k = 0; k <= size / 2; k++) {
    const length = Math.exp(re[k]! - atZero) / size;
    const phase = im[k]!;
    const mirror = (size - k) & (size - 1);
    re[mirror] = re[k] = length * Math.cos(phase);
    im[mirror] = length * Math.sin(phase);
    im[k] = -im[mirror];
  }
  fft(re, im);

  const chances = new Float64Array(size);
  let sum = 0;
  const fade = Math.exp(-tilt * step);
  let untilt = Math.exp(lnMass - tilt * first * step);
  for (let index = 0; index < size; index++, untilt *= fade) {
    const tilted = re[(first + index) & (size - 1)]!;
    if (tilted < ROUNDING) continue;
    chances[index] = tilted * untilt;
    sum += chances[index]!;
  }
  if (isCut && sum < 1) chances[0]! += 1 - sum;
  else for (let index = 0; index < size; index++) chances[index]! /= sum;
  return { step, first, chances };
}
