import { castsShadows } from "../../clutter/blockers.ts";
import { clamp } from "../../math/spacing.ts";
import type { Steps } from "../../math/steps.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { gainLaw } from "../shadow/law.ts";
import { cellEchoes, signalPower } from "./cell-echoes.ts";
import { NO_TARGET, type Detector, type Target } from "./detector.ts";
import { noiseThreshold } from "./in-noise.ts";
import { mixtureDetector } from "./total-power.ts";
import { transformDetector } from "./transform-detector.ts";

/** In ln τ, and in the gap below. */
const TOLERANCE = 1e-10;

/** Every third step halves the bracket, so this many always reach the tolerance. */
const MAX_STEPS = 130;

/** In ln τ. It passes the brightest clutter that a scenario can have. */
const MAX_STRIDE = 256;

/** The target in the open, with no shadow. */
export function targetOf(scenario: Scenario): Target {
  return { model: scenario.targetModel, power: signalPower(scenario) };
}

/** The target among the clutter, whose shadows give its echo a law of gains. */
export function shadowedTargetOf(scenario: Scenario): Target {
  const target = targetOf(scenario);
  return castsShadows(scenario) ? { ...target, gains: gainLaw(scenario) } : target;
}

/** For Poisson clutter. Several looks need α = 1. */
export function* detectorFor(scenario: Scenario): Steps<Detector> {
  const echoes = cellEchoes(scenario);
  const gaussian = scenario.weibullShape === 1 || echoes.length === 0;
  if (gaussian) return yield* mixtureDetector(echoes, scenario.looks);
  return transformDetector(echoes, scenario.weibullShape);
}

/** A trial ln τ, and how far its rate is from the goal: below 0 if the threshold is too low. */
interface Sample {
  at: number;
  gap: number;
}

type Sampler = (at: number) => Steps<Sample | null>;

/** The root between two samples, by false position. */
function* rootBetween(sample: Sampler, low: Sample, high: Sample): Steps<number | null> {
  for (let step = 1; step <= MAX_STEPS && high.at - low.at > TOLERANCE; step++) {
    const share = step % 3 === 0 ? 0.5 : clamp(low.gap / (low.gap - high.gap), 0, 1);
    const middle = yield* sample(low.at + share * (high.at - low.at));
    if (!middle) return null;
    if (Math.abs(middle.gap) <= TOLERANCE) return middle.at;
    if (middle.gap < 0) low = middle;
    else high = middle;
  }
  return high.at;
}

/** The first root from `start` upwards. */
function* rootAbove(sample: Sampler, start: number): Steps<number | null> {
  let low: Sample | undefined;
  for (let stride = 1; stride <= MAX_STRIDE; stride *= 2) {
    const high = yield* sample(start + stride - 1);
    if (!high) return null;
    if (high.gap >= -TOLERANCE) return low ? yield* rootBetween(sample, low, high) : high.at;
    low = high;
  }
  return null;
}

/** The τ that gives a false-alarm rate, or null if it cannot be resolved. */
export function* thresholdFor(detector: Detector, rate: number, gain = 1): Steps<number | null> {
  if (rate < detector.leastRate) return null;
  // ln(−ln P_FA) is a straight line in ln τ for Gaussian interference, and nearly one otherwise.
  const goal = Math.log(-Math.log(rate));
  function* sample(at: number): Steps<Sample | null> {
    const chance = yield* detector.exceedance(Math.exp(at), NO_TARGET, gain);
    if (chance === null) return null;
    const inside = clamp(chance, Number.MIN_VALUE, 1 - Number.EPSILON);
    return { at, gap: Math.log(-Math.log(inside)) - goal };
  }

  // Clutter can only raise the threshold that noise alone needs.
  const root = yield* rootAbove(sample, Math.log(noiseThreshold(detector.looks ?? 1, rate)));
  return root === null ? null : Math.exp(root);
}
