import { castsShadows } from "../clutter/blockers.ts";
import { isClustered } from "../clutter/cluster-sampler.ts";
import type { Sector } from "../clutter/sector.ts";
import { fieldOfView } from "../radar/antenna.ts";
import { linkBudget } from "../radar/link-budget.ts";
import { lnElevationGain } from "../radar/mount.ts";
import { groundRing, lnRangeWeight, rangeCell, scatterersInCell } from "../radar/range-cell.ts";
import type { Scenario } from "../scenario/parameters.ts";

/** The most that the clutter left undrawn may add up to, as a share of the faintest target that counts. */
const LN_UNDRAWN_ECHO = Math.log(1e-9);

/** The faintest echo that counts, over the target's mean. A shadow can take it down to the noise. */
export function lnFaintestTarget(scenario: Scenario): number {
  return castsShadows(scenario) ? Math.min(0, linkBudget(scenario).lnNoiseTerm) : 0;
}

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
  const { halfAngle, beamwidth, lnGain, nulls } = fieldOfView(scenario);
  if (!lnGain || nulls) return halfAngle;
  // Without the filter's response and the elevation pattern, the weight is greatest at the inner edge.
  const unfiltered = { ...scenario, cellModel: "exact", elevationBeamwidthDeg: null } as const;
  const lnTargetElevation = lnElevationGain(scenario)?.(scenario.targetRangeM) ?? 0;
  const lnHeaviest =
    scenario.cellModel === "narrow"
      ? 0
      : lnRangeWeight(unfiltered)(rangeCell(scenario).innerM) - lnTargetElevation;
  const lnRingEcho =
    Math.log(scatterersInRing(scenario)) + linkBudget(scenario).lnClutterStrength + lnHeaviest;
  const lnUndrawn = LN_UNDRAWN_ECHO + lnFaintestTarget(scenario);
  let angle = 2 * beamwidth;
  while (angle < halfAngle && lnRingEcho + lnGain(angle) > lnUndrawn) angle += beamwidth;
  return Math.min(angle, halfAngle);
}

/** The mean number of scatterers in the part of the range cell that is drawn. */
export function scatterersDrawn(scenario: Scenario): number {
  return scatterersInRing(scenario) * (drawnHalfAngle(scenario) / Math.PI);
}

/** That part, on the ground. */
export function drawnSector(scenario: Scenario): Sector {
  return { ...groundRing(scenario), halfAngle: drawnHalfAngle(scenario) };
}
