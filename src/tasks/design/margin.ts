import { fromDecibels, toDecibels } from "../../core/math/units.ts";
import type { Steps } from "../../core/math/steps.ts";
import { PARAMETERS, type Scenario } from "../../core/scenario/parameters.ts";
import { coverageCost } from "../../core/studies/coverage/cost.ts";
import { coverageSteps } from "../../core/studies/coverage/coverage.ts";

export interface Margin {
  pdc: number | null;
  /**
   * How far the threshold can rise before P_DC falls to the requirement. It is negative for a
   * design that fails, and null where no accepted threshold is the turning point.
   */
  marginDb: number | null;
  /** Set where the margin is null because a P_DC on the way to it is too costly to find. */
  isUndecided?: true;
}

const RESOLUTION_DB = { quick: 1e-4, slow: 1e-3, simulated: 0.05 };
const SEARCH_HALF_WIDTH = 0.003;

/** P_DC only falls as the threshold rises, so bisection finds the one turning point. */
export function* margin(scenario: Scenario): Steps<Margin> {
  const pdc = yield* coverageSteps(scenario);
  if (pdc === null) return { pdc, marginDb: null };

  const { min, max } = PARAMETERS.thresholdRatio;
  const nowDb = toDecibels(scenario.thresholdRatio);
  const [leastDb, mostDb] = [toDecibels(min), toDecibels(max)];
  let [passingDb, failingDb] = pdc >= scenario.requiredPdc ? [nowDb, mostDb] : [leastDb, nowDb];

  while (failingDb - passingDb > RESOLUTION_DB[coverageCost(scenario)]) {
    const middleDb = (passingDb + failingDb) / 2;
    const trial = { ...scenario, thresholdRatio: fromDecibels(middleDb) };
    const there = yield* coverageSteps(trial, { halfWidth: SEARCH_HALF_WIDTH });
    if (there === null) return { pdc, marginDb: null, isUndecided: true };
    if (there >= scenario.requiredPdc) passingDb = middleDb;
    else failingDb = middleDb;
    yield;
  }
  const ranOut = passingDb === leastDb || failingDb === mostDb;
  return { pdc, marginDb: ranOut ? null : (passingDb + failingDb) / 2 - nowDb };
}
