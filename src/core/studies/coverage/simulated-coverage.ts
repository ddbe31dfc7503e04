import { isClustered } from "../../clutter/cluster-sampler.ts";
import type { Steps } from "../../math/steps.ts";
import { trialsWithin, COVERAGE_DRAW_BUDGET } from "../../montecarlo/cost.ts";
import { countDetections } from "../../montecarlo/count-detections.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { FIXED_SEED } from "../../scenario/check-value.ts";

/** Each clustered scatterer counts as dozens of draws, so clusters are given longer. */
const CLUSTERED_DRAW_BUDGET = 2e9;

/** An estimate with a wider 95% half-width than this is not worth giving. */
const MAX_HALF_WIDTH = 0.01;

/** Enough for this 95% half-width even at a P_DC of one half, where it is widest. */
function trialsFor(halfWidth: number): number {
  return Math.ceil((1.96 / (2 * halfWidth)) ** 2);
}

/** The trials for a 95% half-width, or as many as the budget allows. Null if that misses 0.01. */
export function trialsToSimulate(scenario: Scenario, halfWidth = 0.001): number | null {
  const budget = isClustered(scenario) ? CLUSTERED_DRAW_BUDGET : COVERAGE_DRAW_BUDGET;
  const affordable = trialsWithin(budget, scenario);
  if (affordable < trialsFor(MAX_HALF_WIDTH)) return null;
  return Math.min(affordable, trialsFor(halfWidth));
}

/**
 * P_DC for a model with no formula, always from the same seed. Its 95% half-width is `halfWidth`,
 * or as near as the budget allows. It is null, at once, if the budget cannot reach 0.01.
 */
export function* simulatedCoverage(
  scenario: Scenario,
  { halfWidth }: { halfWidth?: number } = {},
): Steps<number | null> {
  const trials = trialsToSimulate(scenario, halfWidth);
  return trials === null ? null : yield* simulatedShare(scenario, trials);
}

/** The share of trials that see the target. One seed for all keeps a curve of these smooth. */
export function* simulatedShare(scenario: Scenario, trials: number): Steps<number> {
  const steps = countDetections({ scenario, trials, seed: FIXED_SEED });
  let step = steps.next();
  for (; !step.done; step = steps.next()) yield;
  return step.value.detections / trials;
}
