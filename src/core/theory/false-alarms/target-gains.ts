import { runToEnd, type Steps } from "../../math/steps.ts";
import { TARGET_LAW } from "../../scenario/model-options.ts";
import type { Target } from "./detector.ts";

/** A panel's quartic and parabola may give means that differ by this share of P_D's whole rise. */
const TOLERANCE = { fluctuating: 5e-4, steady: 1e-4 };

/** Or by that share of this many times the mean, if less, so that a small mean keeps its digits. */
const SMALL_MEAN = 10;

/** Gains this rare together, at either end of the law, count as the last gain that is kept. */
const RARE_TAIL = 1e-7;

/** Below about this power over the noise, P_D is smooth in the power, and above it in its logarithm. */
const KNEE = 0.5;

type Five = [number, number, number, number, number];

/** The law's points from `first` up to `end`, which lie between the levels `low` and `high`. */
interface Panel {
  first: number;
  end: number;
  low: number;
  high: number;
  /** P_D at the panel's start, middle and end. */
  values: [number, number, number];
}

/** The first and last points of a law, without its rare tails. */
function bulkOf(chances: Float64Array): [first: number, last: number] {
  let [first, last] = [0, chances.length - 1];
  for (let tail = chances[first]!; tail < RARE_TAIL; tail += chances[first]!) first++;
  for (let tail = chances[last]!; tail < RARE_TAIL; tail += chances[last]!) last--;
  return [first, last];
}

/** A panel's share of the mean, by the quartic through five even values, and a bound on its error. */
function panelMean(
  panel: Panel,
  [a, b, c, d, e]: Five,
  levels: Float64Array,
  chances: Float64Array,
) {
  const { first, end, low, high } = panel;
  const [slope, bend] = [(e - a) / 2, (a + e) / 2 - c];
  const odd = (-4 / 3) * (d - b - slope);
  const even = (-8 / 3) * (d + b - 2 * c - bend / 2);
  let [mean, error] = [0, 0];
  for (let at = first; at < end; at++) {
    const x = (2 * levels[at]! - low - high) / (high - low);
    const correction = x * (x * x - 1) * (odd + even * x);
    mean += chances[at]! * (c + x * (slope + x * bend) + correction);
    error += chances[at]! * Math.abs(correction);
  }
  return { mean, error };
}

/**
 * The mean of P_D over the target's gain, or null if a P_D is. The law has thousands of points, so
 * P_D is interpolated, in panels that are halved where it bends. It only rises with the echo, so
 * no step can hide between two samples.
 */
export function* meanOverGains(
  { model, power, gains }: Target,
  pdOf: (target: Target) => Steps<number | null>,
): Steps<number | null> {
  if (!gains) return yield* pdOf({ model, power });
  const { lnGains, chances } = gains;
  const [first, last] = bulkOf(chances);
  const levelOf = (lnGain: number) => Math.log1p((power * Math.exp(lnGain)) / KNEE);
  const [low, high] = [levelOf(lnGains[first]!), levelOf(lnGains[last]!)];
  const levels = new Float64Array(lnGains.length).fill(low, 0, first).fill(high, last);
  for (let at = first; at < last; at++) levels[at] = levelOf(lnGains[at]!);
  function* pdAt(level: number): Steps<number> {
    return (yield* pdOf({ model, power: KNEE * Math.expm1(level) })) ?? NaN;
  }

  const [least, greatest] = [yield* pdAt(low), yield* pdAt(high)];
  if (least === greatest) return least;
  // At a step the quartic is no better than the parabola, and elsewhere it is far better.
  const tolerance = TOLERANCE[TARGET_LAW[model] === "steady" ? "steady" : "fluctuating"];
  const rise = Math.max(greatest - least, RARE_TAIL * greatest);

  /** `found` is what brighter panels have added to the mean. */
  function* meanIn(panel: Panel, found: number): Steps<number> {
    const { first, end, low, high, values } = panel;
    if (first === end) return 0;
    if (levels[first] === levels[end - 1]) {
      const chance = chances.subarray(first, end).reduce((sum, each) => sum + each);
      return chance * (yield* pdAt(levels[first]!));
    }
    const middle = (low + high) / 2;
    const [a, c, e] = values;
    const [b, d] = [yield* pdAt((low + middle) / 2), yield* pdAt((middle + high) / 2)];
    const { mean, error } = panelMean(panel, [a, b, c, d, e], levels, chances);
    const scale = Math.min(rise, Math.max(SMALL_MEAN * (found + mean), RARE_TAIL * greatest));
    if (!(error > tolerance * scale)) return mean;
    let split = first;
    while (split < end && levels[split]! < middle) split++;
    const above = yield* meanIn({ first: split, end, low: middle, high, values: [c, d, e] }, found);
    const lower: Panel = { first, end: split, low, high: middle, values: [a, b, c] };
    return above + (yield* meanIn(lower, found + above));
  }

  const middle = yield* pdAt((low + high) / 2);
  const whole = { first: 0, end: levels.length, low, high };
  const mean = yield* meanIn({ ...whole, values: [least, middle, greatest] }, 0);
  return Number.isNaN(mean) ? null : Math.min(greatest, Math.max(least, mean));
}

/** The same, for a P_D that is quick and always resolved. */
export function quickMeanOverGains(target: Target, pdOf: (target: Target) => number): number {
  const mean = meanOverGains(target, function* (seen) {
    yield;
    return pdOf(seen);
  });
  return runToEnd(mean) ?? NaN;
}
