import { isClustered } from "../../clutter/cluster-sampler.ts";
import { ClutterscopeError } from "../../errors.ts";
import { COVERAGE_DRAW_BUDGET, DRAW_BUDGET, drawsPerTrial } from "../../montecarlo/cost.ts";
import { hasBackLobe } from "../../radar/antenna.ts";
import { isProductOfFactors } from "../../scenario/model-options.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { coverageCost } from "../coverage/cost.ts";
import { detectionCost } from "../detection/detection-cost.ts";
import { siteTrialScenario } from "../detection/site-shares.ts";
import { trialsToSimulate } from "../coverage/simulated-coverage.ts";
import { needsDetection, type SweepResultKey } from "./sweep-request.ts";

/** The integral over clusters in a beam takes about as long as this many random draws. */
const DRAWS_PER_BEAM = 1e6;

/** An array's lobes are integrated one by one, so this many elements take as long as a whole beam. */
const ELEMENTS_PER_BEAM = 32;

function simulationDraws(scenario: Scenario): number {
  return (trialsToSimulate(scenario) ?? 0) * drawsPerTrial(scenario);
}

function coverageDraws(scenario: Scenario): number {
  const cost = coverageCost(scenario);
  if (cost === "simulated") return simulationDraws(scenario);
  if (cost === "quick" || !isClustered(scenario)) return 0;
  const ofAntenna = scenario.antenna === "array" ? scenario.arrayElements : 0;
  const ofSteering = (scenario.steeredElements - 1) * (hasBackLobe(scenario) ? 2 : 1);
  const beams = (ofAntenna + ofSteering) / ELEMENTS_PER_BEAM;
  return DRAWS_PER_BEAM * Math.max(1, beams);
}

function siteDraws(scenario: Scenario): number {
  const isSimulated = isProductOfFactors(scenario) && isClustered(scenario);
  return isSimulated ? simulationDraws(siteTrialScenario(scenario)) : 0;
}

/**
 * One point with clusters or no formula can take a thousand times as long as another, so a count of
 * points cannot bound the time. Together they get the budget of one simulation.
 */
export function checkSweepWork(
  scenario: Scenario,
  points: readonly Partial<Scenario>[],
  results: readonly SweepResultKey[],
): void {
  let draws = 0;
  for (const point of points) {
    const here = { ...scenario, ...point };
    if (results.includes("pdc")) draws += coverageDraws(here);
    if (needsDetection(results) && detectionCost(here) === "simulated")
      draws += COVERAGE_DRAW_BUDGET;
    if (results.includes("siteFraction")) draws += siteDraws(here);
  }
  if (draws <= DRAW_BUDGET) return;
  const most = Math.floor((points.length * DRAW_BUDGET) / draws);
  const message = `The sweep has ${points.length} points, but this clutter is so costly that it may have only about ${most}.`;
  throw new ClutterscopeError("too-large", message, "steps");
}
