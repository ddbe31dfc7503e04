import { evenlySpaced } from "./spacing.ts";

export interface Sample {
  x: number;
  value: number;
}

export const GOLDEN_CUT = (3 - Math.sqrt(5)) / 2;

/** Near a minimum f is flat, so doubles cannot place it much more closely than this. */
const TOLERANCE = 1e-7;

export interface SearchEffort {
  /** How closely to place the minimum. */
  tolerance?: number;
  /** How many of the scan's lowest dips to refine. A noisy f has many that mean nothing. */
  dips?: number;
}

/** How far inside an end its slope is tested, in tolerances. */
const END_PROBE = 10;

/** The step from `best` to the vertex of the parabola through three samples; NaN if none. */
function stepToVertex(best: Sample, second: Sample, third: Sample): number {
  const toSecond = second.x - best.x;
  const toThird = third.x - best.x;
  const secondTerm = toThird * (second.value - best.value);
  const thirdTerm = toSecond * (third.value - best.value);
  return (toThird * secondTerm - toSecond * thirdTerm) / (2 * (secondTerm - thirdTerm));
}

/** Brent's method: parabolic steps while they shrink fast enough, and golden cuts otherwise. */
function refine(
  f: (x: number) => number,
  from: number,
  to: number,
  start: Sample,
  tolerance: number,
): Sample {
  let [low, high] = [from, to];
  let [best, second, third] = [start, start, start];
  let step = 0;
  let stepBefore = 0;

  while (Math.max(best.x - low, high - best.x) > 2 * tolerance) {
    const widerSide = best.x - low > high - best.x ? low - best.x : high - best.x;
    const parabolic = stepToVertex(best, second, third);
    if (Math.abs(parabolic) < Math.abs(stepBefore) / 2) {
      const hasRoom = Math.min(best.x + parabolic - low, high - best.x - parabolic) > 2 * tolerance;
      stepBefore = step;
      step = hasRoom ? parabolic : Math.sign(widerSide) * tolerance;
    } else {
      stepBefore = widerSide;
      step = GOLDEN_CUT * widerSide;
    }

    const x = best.x + (Math.abs(step) >= tolerance ? step : Math.sign(widerSide) * tolerance);
    const trial = { x, value: f(x) };
    if (trial.value < best.value) {
      if (x > best.x) low = best.x;
      else high = best.x;
      [best, second, third] = [trial, best, second];
    } else {
      if (x < best.x) low = x;
      else high = x;
      if (trial.value <= second.value || second === best) [second, third] = [trial, second];
      else if (trial.value <= third.value || third === best || third === second) third = trial;
    }
  }
  return best;
}

/**
 * The least value of f from `min` to `max`, ends included. It scans in steps of at most `stride`
 * and refines every dip, since the lowest sample need not lie in the deepest one.
 */
export function minimise(
  f: (x: number) => number,
  min: number,
  max: number,
  stride: number,
  { tolerance = TOLERANCE, dips = Infinity }: SearchEffort = {},
): Sample {
  const count = Math.max(2, Math.ceil((max - min) / stride) + 1);
  const scan = evenlySpaced({ min, max, scale: "linear" }, count).map((x) => ({ x, value: f(x) }));

  const lowestDips = scan
    .map((sample, index) => ({
      sample,
      before: scan[index - 1] ?? sample,
      after: scan[index + 1] ?? sample,
    }))
    .filter(({ sample, before }) => before === sample || sample.value < before.value)
    .filter(({ sample, after }) => sample.value <= after.value)
    .sort((one, other) => one.sample.value - other.sample.value)
    .slice(0, dips);

  let least = scan[0]!;
  for (const { sample, before, after } of lowestDips) {
    // Golden cuts would take some thirty steps to confirm that an end is the bottom.
    const inwards = Math.sign(before.x + after.x - 2 * sample.x) * END_PROBE * tolerance;
    const isEnd = before === sample || after === sample;
    const risesFromEnd = isEnd && f(sample.x + inwards) > sample.value;
    const bottom = risesFromEnd ? sample : refine(f, before.x, after.x, sample, tolerance);
    if (bottom.value < least.value) least = bottom;
  }
  return least;
}
