import { trialsWithin } from "../../montecarlo/cost.ts";
import { countDetections } from "../../montecarlo/count-detections.ts";
import type { Scenario } from "../../scenario/parameters.ts";

/** The most random draws that one value may take: a few seconds of one core. */
export const COVERAGE_DRAW_BUDGET = 4e8;

/** An estimate with a wider 95% half-width than this is not worth giving. */
const WIDEST_HALF_WIDTH = 0.01;

const SEED = 1;

/** Enough for this 95% half-width even at a P_DC of one half, where it is widest. */
function trialsFor(halfWidth: number): number {
  return Math.ceil((1.96 / (2 * halfWidth)) ** 2);
}

/**
 * P_DC for a model with no formula, always from the same seed. Its 95% half-width is `halfWidth`,
 * or as near as the budget allows. It is null, at once, if the budget cannot reach 0.01.
 */
export function* simulatedCoverage(
  scenario: Scenario,
  { halfWidth = 0.001 }: { halfWidth?: number } = {},
): Generator<undefined, number | null, void> {
  const affordable = trialsWithin(COVERAGE_DRAW_BUDGET, scenario);
  if (affordable < trialsFor(WIDEST_HALF_WIDTH)) return null;

  const trials = Math.min(affordable, trialsFor(halfWidth));
  const steps = countDetections({ scenario, trials, seed: SEED });
  let step = steps.next();
  for (; !step.done; step = steps.next()) yield;
  return step.value.detections / trials;
}
