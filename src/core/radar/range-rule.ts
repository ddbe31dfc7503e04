import { attenuationNepersPerM } from "./budget-terms.ts";
import { boresightRangeM, lnElevationGain } from "./mount.ts";
import {
  cellHeightM,
  cellReachM,
  lnFilterResponse,
  rangeCellWidthM,
  type CellGeometry,
} from "./range-cell.ts";
import { visitNodes, type Panelling } from "./weight-rule.ts";

/** Over u = ln(r / r_t). ν lies between e⁻⁷⁷ and e⁵⁴, and the limits on ln w leave room past that. */
const PANELLING: Panelling = {
  nepers: 2,
  faintest: -100,
  brightest: 200,
  shortest: 1e-14,
  longest: 1,
};

/** Panels shrink fourfold this many times towards the range straight below the radar. */
const NADIR_STEPS = 8;

/** `lnRangeWeight` against u, from the target outwards, which keeps a thin, distant ring's digits. */
export function lnWeightOutwards(scenario: CellGeometry): (u: number) => number {
  if (scenario.cellModel === "narrow") return () => 0;
  const { targetRangeM, pathLossExponent } = scenario;
  const nepersPerM = attenuationNepersPerM(scenario);
  const lnResponse = lnFilterResponse(scenario);
  const level = (u: number) => {
    const offsetM = targetRangeM * Math.expm1(u);
    return -2 * pathLossExponent * u - nepersPerM * offsetM + lnResponse(offsetM);
  };
  const lnElevation = lnElevationGain(scenario);
  if (!lnElevation) return level;
  const atTarget = lnElevation(targetRangeM);
  return (u) => level(u) + (lnElevation(targetRangeM * Math.exp(u)) - atTarget);
}

/**
 * The cell's ends in u, and between them the places that no panel should straddle. The elevation
 * pattern has a peak, which may be narrow, and starts as a square root below the radar.
 */
export function rangeBreakPoints(scenario: CellGeometry): number[] {
  const { targetRangeM } = scenario;
  const { inwardsM, outwardsM } = cellReachM(scenario);
  const inner = Math.log1p(-inwardsM / targetRangeM);
  const outer = Math.log1p(outwardsM / targetRangeM);
  const gapM = cellHeightM(scenario);
  if (scenario.elevationBeamwidthDeg === null || gapM === 0) return [inner, outer];

  const nadir = Math.log(gapM / targetRangeM);
  const span = Math.min(1, outer - nadir);
  const breaks = Array.from({ length: NADIR_STEPS }, (_, step) => nadir + span / 4 ** (step + 1));
  const boresightM = boresightRangeM(scenario);
  if (boresightM !== null) breaks.push(Math.log(boresightM / targetRangeM));
  const inside = breaks.filter((u) => u > inner && u < outer).sort((one, other) => one - other);
  return [inner, ...inside, outer];
}

/**
 * Visits the nodes of ∫ f(ln w) r dr across the cell, where w is the range weight alone.
 * It runs over u = ln(r / r_t), since a wide cell spans many decades of range.
 */
export function visitRanges(
  scenario: CellGeometry,
  visit: (lnWeight: number, areaM2PerRadian: number) => void,
): void {
  const { targetRangeM } = scenario;
  if (scenario.cellModel === "narrow") {
    visit(0, targetRangeM * rangeCellWidthM(scenario.bandwidthHz));
    return;
  }

  const lnWeight = lnWeightOutwards(scenario);
  const visitRing = (u: number, length: number) => {
    visit(lnWeight(u), targetRangeM ** 2 * Math.exp(2 * u) * length);
  };
  const breaks = rangeBreakPoints(scenario);
  for (const side of [breaks.filter((u) => u < 0).reverse(), breaks.filter((u) => u > 0)]) {
    side.forEach((to, piece) => {
      visitNodes(lnWeight, side[piece - 1] ?? 0, to, PANELLING, visitRing);
    });
  }
}
