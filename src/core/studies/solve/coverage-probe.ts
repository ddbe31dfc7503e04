import type { Steps } from "../../math/steps.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { coverageCost } from "../coverage/cost.ts";
import { coverageSteps } from "../coverage/coverage.ts";

/** The 95% half-width of a first look at a simulated point. */
export const ROUGH_HALF_WIDTH = 0.01;

/** A first look is given up after this many slices of trials, each of about 10 ms. */
const SLICES_PER_LOOK = 40;

/** All the simulations of one question share this many slices. */
const SLICES_IN_ALL = 2000;

/** P_DC at many points, which share one budget if they are simulated. Null is too costly. */
export interface CoverageProbe {
  /** Good enough to draw. */
  rough: (scenario: Scenario) => Steps<number | null>;
  /** What `evaluate` gives, wherever the first look is too near the requirement to tell. */
  decisive: (scenario: Scenario) => Steps<number | null>;
}

export function coverageProbe(): CoverageProbe {
  let slicesLeft = SLICES_IN_ALL;

  function* withinBudget(steps: Generator<unknown, number | null, void>, mostSlices: number) {
    for (let slice = 0; slice < mostSlices && slicesLeft > 0; slice++, slicesLeft--) {
      const step = steps.next();
      yield;
      if (step.done) return step.value;
    }
    return null;
  }

  function* rough(scenario: Scenario): Steps<number | null> {
    const cost = coverageCost(scenario);
    const steps = coverageSteps(scenario, { halfWidth: ROUGH_HALF_WIDTH });
    if (cost === "simulated") return yield* withinBudget(steps, SLICES_PER_LOOK);
    for (;;) {
      const step = steps.next();
      yield;
      if (step.done) return step.value;
    }
  }

  function* decisive(scenario: Scenario): Steps<number | null> {
    const first = yield* rough(scenario);
    if (first === null || coverageCost(scenario) !== "simulated") return first;
    if (Math.abs(first - scenario.requiredPdc) > 2 * ROUGH_HALF_WIDTH) return first;
    return yield* withinBudget(coverageSteps(scenario), Infinity);
  }

  return { rough, decisive };
}
