import { cellWeights, type CellWeights } from "../radar/cell-weights.ts";
import { linkBudget } from "../radar/link-budget.ts";
import { weightBins } from "../radar/weight-rule.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { visitPatches, weightHistogram } from "./compound-poisson/cell.ts";
import { weibullSumWithinOne } from "./compound-poisson/weibull-jumps.ts";
import { shadowedWeights, spreadOverLaw } from "./shadow/law.ts";

/** Up to this shape, the spread of W smooths the distribution enough for the cell's usual nodes. */
const SMOOTH_SHAPE = 2;

/** The ln of those jumps, as shares of the room, that are few enough to count one by one. */
const LN_DISTINCT = { min: -5, max: 2 };

const PANELS = 10;

/** The cell's nodes, set closer for alike scatterers. `lnJump` is the jump's scale where w = 1. */
function weightsFor(scenario: Scenario, lnJump: number): CellWeights {
  const stretch = scenario.weibullShape / SMOOTH_SHAPE;
  if (stretch <= 1) return cellWeights(scenario);
  const bins = weightBins(
    stretch * (LN_DISTINCT.min - lnJump),
    stretch * (LN_DISTINCT.max - lnJump),
  );
  visitPatches(scenario, PANELS, (lnWeight, areaM2) => {
    bins.add(stretch * lnWeight, areaM2);
  });
  const { points, weights } = bins.shortened();
  return {
    lnWeights: Float64Array.from(points, (point) => point / stretch),
    areasM2: Float64Array.from(weights),
  };
}

/** ln x ↦ P(Σ ν w g W ≤ x), where each scatterer has its own gain g. */
export function shadowedClutterWithin(scenario: Scenario): (lnRoom: number) => number {
  const { clutterDensityPerM2, weibullShape } = scenario;
  const { lnClutterStrength } = linkBudget(scenario);
  const stretch = weibullShape / SMOOTH_SHAPE;
  const { lnWeights, areasM2 } =
    stretch <= 1
      ? shadowedWeights(scenario)
      : spreadOverLaw(weightHistogram(scenario), scenario, stretch);
  const counts = areasM2.map((areaM2) => areaM2 * clutterDensityPerM2);
  return (lnRoom) =>
    weibullSumWithinOne({
      shape: weibullShape,
      lnScales: lnWeights.map((lnWeight) => lnWeight + lnClutterStrength - lnRoom),
      counts,
    });
}

/** P_DC of a Swerling 0 target when clutter powers add: P(n₀ + Σ ν w W ≤ 1). Ours. */
export function steadyCoverage(scenario: Scenario): number {
  const { clutterDensityPerM2, weibullShape } = scenario;
  const { lnNoiseTerm, lnClutterStrength } = linkBudget(scenario);
  if (lnNoiseTerm > 0) return 0;
  if (clutterDensityPerM2 === 0) return 1;

  // The clutter is measured against what the noise leaves of the target's echo, 1 − n₀.
  const lnRoom = Math.log(Math.max(-Math.expm1(lnNoiseTerm), Number.EPSILON));
  const lnJump = lnClutterStrength - lnRoom;
  const { lnWeights, areasM2 } = weightsFor(scenario, lnJump);
  return weibullSumWithinOne({
    shape: weibullShape,
    lnScales: lnWeights.map((lnWeight) => lnWeight + lnJump),
    counts: areasM2.map((areaM2) => areaM2 * clutterDensityPerM2),
  });
}
