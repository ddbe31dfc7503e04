import { isClustered } from "../clutter/cluster-sampler.ts";
import type { Sector } from "../clutter/sector.ts";
import { antennaPattern } from "../radar/antenna.ts";
import { linkBudget } from "../radar/link-budget.ts";
import { lnRangeWeight, rangeCell, scatterersInCell } from "../radar/range-cell.ts";
import type { Scenario } from "../scenario/parameters.ts";

/** The most that the clutter left undrawn may add up to, as a share of the target's mean echo. */
const LN_UNDRAWN_ECHO = Math.log(1e-9);

/** Clusters need real ground to stand on, so for them `narrow` has the ring of `exact`. */
function scatterersInRing(scenario: Scenario): number {
  const onExactRing = scenario.cellModel === "narrow" && isClustered(scenario);
  return scatterersInCell(onExactRing ? { ...scenario, cellModel: "exact" } : scenario);
}

/**
 * How far from the heading scatterers are drawn, in radians. A lone lobe may never reach 0, so it
 * is cut at two or more whole beamwidths, where even the cell's strongest echoes no longer matter.
 */
export function drawnHalfAngle(scenario: Scenario): number {
  const { halfAngle, beamwidth, lnGain, nulls } = antennaPattern(scenario);
  if (!lnGain || nulls) return halfAngle;
  // Without the filter's response, the weight is greatest at the inner edge.
  const unfiltered = { ...scenario, cellModel: "exact" } as const;
  const lnHeaviest =
    scenario.cellModel === "narrow" ? 0 : lnRangeWeight(unfiltered)(rangeCell(scenario).innerM);
  const lnRingEcho =
    Math.log(scatterersInRing(scenario)) + linkBudget(scenario).lnClutterStrength + lnHeaviest;
  let angle = 2 * beamwidth;
  while (angle < halfAngle && lnRingEcho + lnGain(angle) > LN_UNDRAWN_ECHO) angle += beamwidth;
  return Math.min(angle, halfAngle);
}

/** The mean number of scatterers in the part of the range cell that is drawn. */
export function scatterersDrawn(scenario: Scenario): number {
  return scatterersInRing(scenario) * (drawnHalfAngle(scenario) / Math.PI);
}

export function drawnSector(scenario: Scenario): Sector {
  const { innerM, outerM } = rangeCell(scenario);
  return { innerM, outerM, halfAngle: drawnHalfAngle(scenario) };
}
