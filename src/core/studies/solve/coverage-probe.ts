import { wilsonInterval } from "../../math/statistics.ts";
import type { Steps } from "../../math/steps.ts";
import { COVERAGE_DRAW_BUDGET, drawsPerTrial } from "../../montecarlo/cost.ts";
import { countDetections, type Tally } from "../../montecarlo/count-detections.ts";
import { FIXED_SEED } from "../../scenario/check-value.ts";
import { hasFormula } from "../../scenario/model-options.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { detectionCoverage } from "../../theory/coverage.ts";
import { coverageBounds } from "../coverage/bounds.ts";
import { trialsToSimulate } from "../coverage/simulated-coverage.ts";

/** The 95% half-widths that a simulated value aims for, and the widest that is worth giving. */
export const ROUGH_HALF_WIDTH = 0.01;
const FINE_HALF_WIDTH = 0.001;
export const MAX_HALF_WIDTH = 0.03;

/** Slices of trials, each of a few milliseconds: for a glance, a long look, and a whole question. */
const SLICES = { glance: 24, look: 100, inAll: 1500 };

/** A long look would finish too few trials of this size to decide anything. */
const MAX_TRIAL_DRAWS = 1e7;

/** Trials decide once a P_DC across the requirement would give them less often than e⁻⁷. */
const DECISIVE_NEPERS = 7;

/** P_DC at many points, which share one budget if they are simulated. Null is undecided. */
export interface CoverageProbe {
  /** Good enough to draw. */
  rough: (scenario: Scenario) => Steps<number | null>;
  /** On the right side of the requirement, however rough. */
  decisive: (scenario: Scenario) => Steps<number | null>;
  /** What `evaluate` gives, or where that would take long, as near as a long look comes. */
  fine: (scenario: Scenario) => Steps<number | null>;
}

function halfWidthOf({ detections, trials }: Tally): number {
  const { low, high } = wilsonInterval(detections, trials);
  return (high - low) / 2;
}

/** Chernoff's bound on a binomial tail. */
function decides({ detections, trials }: Tally, required: number): boolean {
  const term = (count: number, chance: number) =>
    count === 0 ? 0 : count * Math.log(count / (trials * chance));
  return term(detections, required) + term(trials - detections, 1 - required) > DECISIVE_NEPERS;
}

function isQuickInFull(scenario: Scenario): boolean {
  return (trialsToSimulate(scenario) ?? Infinity) * drawsPerTrial(scenario) <= COVERAGE_DRAW_BUDGET;
}

export function coverageProbe(): CoverageProbe {
  let slicesLeft = SLICES.inAll;

  /** Runs the trials of `evaluate` until they are enough or all done, or the slices run out. */
  function* simulate(scenario: Scenario, slices: number, isEnough: (tally: Tally) => boolean) {
    if (drawsPerTrial(scenario) > MAX_TRIAL_DRAWS) return undefined;
    const trials = trialsToSimulate(scenario) ?? Number.MAX_SAFE_INTEGER;
    const steps = countDetections({ scenario, trials, seed: FIXED_SEED });
    let tally: Tally | undefined;
    let isSettled = false;
    for (let slice = 0; slice < slices && !isSettled; slice++, slicesLeft--) {
      const step = steps.next();
      yield;
      if (!step.value) continue;
      tally = step.value;
      isSettled = step.done === true || isEnough(tally);
    }
    return tally && { pdc: tally.detections / tally.trials, tally, isSettled };
  }

  function* estimate(scenario: Scenario, halfWidth: number, slices: number): Steps<number | null> {
    const { low, high } = coverageBounds(scenario);
    yield;
    if (high - low <= halfWidth) return (low + high) / 2;
    const found = yield* simulate(scenario, slices, (tally) => halfWidthOf(tally) <= halfWidth);
    return found && halfWidthOf(found.tally) <= MAX_HALF_WIDTH ? found.pdc : null;
  }

  function* decisive(scenario: Scenario): Steps<number | null> {
    const { requiredPdc } = scenario;
    const isQuick = isQuickInFull(scenario);
    // Once the budget is spent, a glance still settles the clear cases.
    const slices = Math.max(SLICES.glance, Math.min(slicesLeft, isQuick ? Infinity : SLICES.look));
    const { low, high } = isQuick ? { low: 0, high: 1 } : coverageBounds(scenario);
    yield;
    const isBounded = low >= requiredPdc || high < requiredPdc;
    if (isBounded && high - low <= 2 * MAX_HALF_WIDTH) return (low + high) / 2;
    // Wide bounds settle the verdict, but the search for the best value needs a truer figure.
    const found = yield* simulate(scenario, isBounded ? SLICES.glance : slices, (tally) =>
      decides(tally, requiredPdc),
    );
    if (isBounded) return Math.min(high, Math.max(low, found?.pdc ?? low));
    return found?.isSettled ? found.pdc : null;
  }

  function* fine(scenario: Scenario): Steps<number | null> {
    if (!isQuickInFull(scenario)) return yield* estimate(scenario, FINE_HALF_WIDTH, SLICES.look);
    return (yield* simulate(scenario, Infinity, () => false))?.pdc ?? null;
  }

  function unlessFormula(simulated: CoverageProbe["rough"]): CoverageProbe["rough"] {
    return function* (scenario) {
      if (!hasFormula(scenario)) return yield* simulated(scenario);
      yield;
      return detectionCoverage(scenario);
    };
  }

  return {
    rough: unlessFormula((scenario) => estimate(scenario, ROUGH_HALF_WIDTH, SLICES.glance)),
    decisive: unlessFormula(decisive),
    fine: unlessFormula(fine),
  };
}
