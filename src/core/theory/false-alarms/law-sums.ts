import type { Steps } from "../../math/steps.ts";
import { Bins, greatestOf, type Grid, type Law } from "./discrete-law.ts";

/** For each point of a law, four moments of all points up to it, in units of its own power. */
function runningMoments({ powers, chances }: Law): Float64Array {
  const running = new Float64Array(4 * powers.length);
  let [zeroth, first, second, third] = [0, 0, 0, 0];
  for (let at = 0; at < powers.length; at++) {
    const shrink = at > 0 && powers[at]! > 0 ? powers[at - 1]! / powers[at]! : 0;
    const chance = chances[at]!;
    running[4 * at] = zeroth += chance;
    running[4 * at + 1] = first = first * shrink + chance;
    running[4 * at + 2] = second = second * shrink * shrink + chance;
    running[4 * at + 3] = third = third * shrink * shrink * shrink + chance;
  }
  return running;
}

/**
 * Adds each sum of a point of `large` and a smaller point of `small`, and half of each tie. All the
 * points too small to move the sum out of its bin go in at once, so the cost is linear in decibels.
 */
function addOrderedPairs(bins: Bins, large: Law, small: Law, scale: number): void {
  const { edges, units, moments } = bins;
  const { powers } = small;
  const running = runningMoments(small);
  let [bin, smaller, tied, staying] = [0, 0, 0, 0];
  for (let row = 0; row < large.powers.length; row++) {
    const power = large.powers[row]!;
    const weight = scale * large.chances[row]!;
    while (smaller < powers.length && powers[smaller]! < power) smaller++;
    while (tied < powers.length && powers[tied]! <= power) tied++;
    bin = bins.find(power + powers[0]!, bin);
    const room = edges[bin + 1]! - power;
    while (staying < smaller && powers[staying]! < room) staying++;
    while (staying > 0 && powers[staying - 1]! >= room) staying--;

    if (staying > 0) {
      const at = 4 * (staying - 1);
      const offset = (power - edges[bin]!) * units[bin]!;
      const size = powers[staying - 1]! * units[bin]!;
      const zeroth = weight * running[at]!;
      const first = weight * running[at + 1]! * size;
      const second = weight * running[at + 2]! * size * size;
      const third = weight * running[at + 3]! * size * size * size;
      moments[4 * bin]! += zeroth;
      moments[4 * bin + 1]! += first + offset * zeroth;
      moments[4 * bin + 2]! += second + offset * (2 * first + offset * zeroth);
      moments[4 * bin + 3]! +=
        third + offset * (3 * second + offset * (3 * first + offset * zeroth));
    }
    bins.addRun(small, staying, smaller, power, 1, weight, bin);
    bins.addRun(small, smaller, tied, power, 1, weight / 2, bin);
  }
}

/** The law of the sum of two independent powers. */
export function sumOf(a: Law, b: Law, grid: Grid): Law {
  const bins = new Bins(grid, a.powers[0]! + b.powers[0]!, greatestOf(a) + greatestOf(b));
  if (a === b) addOrderedPairs(bins, a, a, 2);
  else {
    addOrderedPairs(bins, a, b, 1);
    addOrderedPairs(bins, b, a, 1);
  }
  return bins.law();
}

/** The law of the sum of `count` independent draws from one law, by doubling. */
export function* sumOfDraws(law: Law, count: number, grid: Grid): Steps<Law> {
  if (count === 1) return law;
  const half = yield* sumOfDraws(law, Math.floor(count / 2), grid);
  yield;
  const even = sumOf(half, half, grid);
  return count % 2 === 0 ? even : sumOf(even, law, grid);
}
