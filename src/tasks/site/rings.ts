import type { Steps } from "../../core/math/steps.ts";
import { simulateCellCoarsely } from "../../core/montecarlo/site-cell.ts";
import { linkBudget } from "../../core/radar/link-budget.ts";
import { heightGapM, slantRangeM } from "../../core/radar/mount.ts";
import type { Cell, CoverageByGain } from "../../core/radar/site-cell.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import {
  hasLayoutFormula,
  rangeOfFarthestCorner,
  type SiteRequest,
} from "../../core/studies/site/request.ts";
import { scattererFactor } from "../../core/theory/scatterer-factor.ts";
import { groupedFormula } from "../../core/theory/site-cell.ts";

/** Past this n₀, noise alone holds the P_DC of any target model under 10⁻¹⁰. */
const DEAF_NOISE_TERM = 24;
const RANGE_STEP = 1.1;

/** The farthest range worth computing: the window's corner, the range limit, or where noise wins. */
export function reachOf(request: SiteRequest): number {
  const { scenario } = request;
  const cornerM = slantRangeM(rangeOfFarthestCorner(request), heightGapM(scenario));
  const limitM = Math.min(cornerM, scenario.maxRangeM ?? Infinity);
  // An elevation beam can be deaf nearby and hear further out. It never adds to the echo.
  const unshaded = { ...scenario, elevationBeamwidthDeg: null };
  const isHeard = (targetRangeM: number) =>
    linkBudget({ ...unshaded, targetRangeM }).lnNoiseTerm < Math.log(DEAF_NOISE_TERM);
  let rangeM = scenario.farFieldM;
  while (rangeM < limitM && isHeard(rangeM)) rangeM *= RANGE_STEP;
  return Math.min(rangeM, limitM);
}

/** Straight lines between gains this far apart miss a fluctuating target's P_DC by under 0.005. */
const GAIN_STEP_NEPERS = 0.25;

const NEGLIGIBLE_COVERAGE = 1e-6;

function tabulatedByGain(coverageAt: CoverageByGain): CoverageByGain {
  const known = new Map<number, number>();
  // P_DC only falls as the gain does.
  let firstBlindStep = Infinity;

  function atStep(step: number): number {
    if (step >= firstBlindStep) return 0;
    let coverage = known.get(step);
    if (coverage === undefined) known.set(step, (coverage = coverageAt(-step * GAIN_STEP_NEPERS)));
    if (coverage < NEGLIGIBLE_COVERAGE) firstBlindStep = step + 1;
    return coverage;
  }

  return (lnTargetGain) => {
    const steps = Math.max(0, -lnTargetGain / GAIN_STEP_NEPERS);
    const step = Math.floor(steps);
    const above = atStep(step);
    return steps === step ? above : above + (steps - step) * (atStep(step + 1) - above);
  };
}

/**
 * P_DC all round one ring. Targets at one range share their clutter, and differ only in the gain
 * towards them. Null where the ring is too crowded to simulate.
 */
export function* ringCoverage(cell: Cell, scenario: Scenario): Steps<CoverageByGain | null> {
  const coverageAt = hasLayoutFormula(scenario)
    ? groupedFormula(cell, scattererFactor(scenario.weibullShape))
    : yield* simulateCellCoarsely(cell, scenario);
  yield;
  return coverageAt && tabulatedByGain(coverageAt);
}
