import { attenuationNepersPerM } from "./budget-terms.ts";
import { cellReachM, lnFilterResponse, rangeCellWidthM, type CellGeometry } from "./range-cell.ts";
import { visitNodes, type Panelling } from "./weight-rule.ts";

/** Over u = ln(r / r_t). ν lies between e⁻⁷⁷ and e⁵⁴, and the limits on ln w leave room past that. */
const PANELLING: Panelling = { nepers: 2, faintest: -100, brightest: 200, shortest: 0, longest: 1 };

/** `lnRangeWeight` against u, from the target outwards, which keeps a thin, distant ring's digits. */
export function lnWeightOutwards(scenario: CellGeometry): (u: number) => number {
  if (scenario.cellModel === "narrow") return () => 0;
  const { targetRangeM, pathLossExponent } = scenario;
  const nepersPerM = attenuationNepersPerM(scenario);
  const lnResponse = lnFilterResponse(scenario);
  return (u) => {
    const offsetM = targetRangeM * Math.expm1(u);
    return -2 * pathLossExponent * u - nepersPerM * offsetM + lnResponse(offsetM);
  };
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
  const { inwardsM, outwardsM } = cellReachM(scenario);
  visitNodes(lnWeight, 0, Math.log1p(-inwardsM / targetRangeM), PANELLING, visitRing);
  visitNodes(lnWeight, 0, Math.log1p(outwardsM / targetRangeM), PANELLING, visitRing);
}
