import { SPEED_OF_LIGHT } from "../math/constants.ts";
import type { Scenario } from "../scenario/parameters.ts";

/** The ring around the radar whose scatterers compete with the target. */
export interface RangeCell {
  /** Δr, before the far field cuts anything off. */
  widthM: number;
  /** The edges of equation (12)'s ring: no scatterer is nearer than the far field. */
  innerM: number;
  outerM: number;
  /** The area that the scenario's cell model counts: 2π r_t Δr, or for `exact` the ring's own. */
  areaM2: number;
  /** Whether r_t − Δr/2 falls inside the far-field radius. */
  clipped: boolean;
}

/** Δr = c / (2 BW). */
export function rangeCellWidthM(bandwidthHz: number): number {
  return SPEED_OF_LIGHT / (2 * bandwidthHz);
}

export function rangeCell(scenario: Scenario): RangeCell {
  const { targetRangeM, farFieldM } = scenario;
  const widthM = rangeCellWidthM(scenario.bandwidthHz);
  const innerM = Math.max(farFieldM, targetRangeM - widthM / 2);
  const outerM = targetRangeM + widthM / 2;
  // Subtracting the radii would lose the digits of a thin, distant ring.
  const depthM = widthM / 2 + Math.min(widthM / 2, targetRangeM - farFieldM);
  const areaM2 =
    scenario.cellModel === "narrow"
      ? 2 * Math.PI * targetRangeM * widthM
      : Math.PI * (innerM + outerM) * depthM;
  return { widthM, innerM, outerM, areaM2, clipped: targetRangeM - widthM / 2 < farFieldM };
}

/** The mean number of scatterers in the cell. */
export function scatterersInCell(scenario: Scenario): number {
  return scenario.clutterDensityPerM2 * rangeCell(scenario).areaM2;
}
