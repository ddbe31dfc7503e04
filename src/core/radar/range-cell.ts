import { SPEED_OF_LIGHT } from "../math/units.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { groundDistanceM, heightGapM, MOUNT_KEYS } from "./mount.ts";
import { lnPathGain, type LnPathGain } from "./path-gain.ts";

/** How far each cell model reaches on either side of the target, in units of Δr. */
const REACH: Record<Scenario["cellModel"], number> = { narrow: 0.5, exact: 0.5, gaussian: 4 };

/** All that sets the cell's ring and the weights across it. Caches are keyed on these. */
export const CELL_KEYS = [
  "cellModel",
  "bandwidthHz",
  "targetRangeM",
  "farFieldM",
  "pathLossExponent",
  "attenuationDbPerM",
  "rainMmPerH",
  "carrierHz",
  ...MOUNT_KEYS,
] as const;
export type CellGeometry = Pick<Scenario, (typeof CELL_KEYS)[number]>;

/** The ring around the radar whose scatterers compete with the target. */
export interface RangeCell {
  /** Δr, before the far field cuts anything off. */
  widthM: number;
  /** The ring's edges: r_t ± Δr/2, or ± 4Δr for `gaussian`, in slant range, but no nearer than `nearestEchoM`. */
  innerM: number;
  outerM: number;
  /** The area that the scenario's cell model counts: 2π r_t Δr for `narrow`, else the ring's own. */
  areaM2: number;
  /** Whether r_t − Δr/2 falls inside the far-field radius, or short of the difference in height. */
  clipped: boolean;
}

/** Δr = c / (2 BW). */
export function rangeCellWidthM(bandwidthHz: number): number {
  return SPEED_OF_LIGHT / (2 * bandwidthHz);
}

/** No echo comes from inside the far field, or from nearer than the difference in height. */
export function nearestEchoM(scenario: CellGeometry): number {
  return Math.max(scenario.farFieldM, heightGapM(scenario));
}

/** The cell's |z|. A target too near to exist is given the cell of one straight below the radar. */
export function cellHeightM(scenario: CellGeometry): number {
  return Math.min(heightGapM(scenario), scenario.targetRangeM);
}

function nearestInCellM(scenario: CellGeometry): number {
  return Math.min(nearestEchoM(scenario), Math.max(scenario.farFieldM, scenario.targetRangeM));
}

/** How far the cell reaches from the target. Subtracting radii would lose a thin ring's digits. */
export function cellReachM(scenario: CellGeometry): { inwardsM: number; outwardsM: number } {
  const outwardsM = REACH[scenario.cellModel] * rangeCellWidthM(scenario.bandwidthHz);
  return {
    inwardsM: Math.min(outwardsM, scenario.targetRangeM - nearestInCellM(scenario)),
    outwardsM,
  };
}

export function rangeCell(scenario: CellGeometry): RangeCell {
  const { targetRangeM } = scenario;
  const widthM = rangeCellWidthM(scenario.bandwidthHz);
  const { inwardsM, outwardsM } = cellReachM(scenario);
  const innerM = Math.max(nearestInCellM(scenario), targetRangeM - outwardsM);
  const outerM = targetRangeM + outwardsM;
  const areaM2 =
    scenario.cellModel === "narrow"
      ? 2 * Math.PI * targetRangeM * widthM
      : Math.PI * (innerM + outerM) * (inwardsM + outwardsM);
  const clipped = targetRangeM - widthM / 2 < nearestEchoM(scenario);
  return { widthM, innerM, outerM, areaM2, clipped };
}

/** The ring's edges as distances along the ground, where clusters and surveys lie. */
export function groundRing(scenario: CellGeometry): { innerM: number; outerM: number } {
  const { innerM, outerM } = rangeCell(scenario);
  const gapM = cellHeightM(scenario);
  return { innerM: groundDistanceM(innerM, gapM), outerM: groundDistanceM(outerM, gapM) };
}

/** The ln of the receiver's response to an echo from `offsetM` beyond the target, inside the cell. */
export function lnFilterResponse(scenario: CellGeometry): (offsetM: number) => number {
  if (scenario.cellModel !== "gaussian") return () => 0;
  const widthM = rangeCellWidthM(scenario.bandwidthHz);
  return (offsetM) => -Math.PI * (offsetM / widthM) ** 2;
}

/** The range's part of ln w, for a scatterer inside the cell. It is 0 throughout `narrow`. */
export function lnRangeWeight(
  scenario: Scenario,
  lnGain: LnPathGain = lnPathGain(scenario),
): (rangeM: number) => number {
  if (scenario.cellModel === "narrow") return () => 0;
  const { targetRangeM } = scenario;
  const lnTargetGain = lnGain(targetRangeM);
  const lnResponse = lnFilterResponse(scenario);
  return (rangeM) => lnGain(rangeM) - lnTargetGain + lnResponse(rangeM - targetRangeM);
}

/** The mean number of scatterers in the cell, all the way round, whatever the antenna. */
export function scatterersInCell(scenario: Scenario): number {
  return scenario.clutterDensityPerM2 * rangeCell(scenario).areaM2;
}
