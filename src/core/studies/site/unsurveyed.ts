import { fieldOfView, lnAntennaGain } from "../../radar/antenna.ts";
import { linkBudget } from "../../radar/link-budget.ts";
import { groundDistanceM, heightGapM } from "../../radar/mount.ts";
import { rangeCell } from "../../radar/range-cell.ts";
import { headingRadians, type SiteRequest } from "./request.ts";

export type Outside = "radar" | "target" | "cell";

/** A beam's skirts reach all round, so this much of the cell's clutter may be missing unremarked. */
const MAX_SHARE_OUTSIDE = 0.02;
const BEARINGS = 360;
/** Enough to meet every lobe of a steered beam. */
const BEARINGS_PER_ELEMENT = 12;
/** Past this many beamwidths from the heading, even an array's sidelobes are 55 dB down. */
const BEAMWIDTHS = 8;

function isOutside(request: SiteRequest, slantM: number, offAxis: number): boolean {
  const { window, radar, scenario } = request;
  const [x0, y0, x1, y1] = window;
  const rangeM = groundDistanceM(slantM, heightGapM(scenario));
  const bearing = headingRadians(radar) + offAxis;
  const [x, y] = [radar.x + rangeM * Math.cos(bearing), radar.y + rangeM * Math.sin(bearing)];
  return x < x0 || x > x1 || y < y0 || y > y1;
}

/** The Gaussian cell's far tails weigh next to nothing. */
export function outerEdgeM({ scenario }: SiteRequest): number {
  return rangeCell({ ...scenario, cellModel: "exact" }).outerM;
}

/** Each bearing weighs as a scatterer there would: νG / (1 + νG), which is 1 − J at α = 1. */
function shareOutside(request: SiteRequest): number {
  const { halfAngle, beamwidth } = fieldOfView(request.scenario);
  const widest = Math.min(halfAngle, BEAMWIDTHS * beamwidth);
  const lnGain = lnAntennaGain(request.scenario);
  const strength = Math.exp(linkBudget(request.scenario).lnClutterStrength);
  const rangeM = outerEdgeM(request);
  let [outside, all] = [0, 0];
  const bearings = Math.max(BEARINGS, BEARINGS_PER_ELEMENT * request.scenario.steeredElements);
  for (let step = 0.5; step < bearings; step++) {
    const offAxis = widest * ((2 * step) / bearings - 1);
    const gain = Math.exp(lnGain(offAxis));
    const weight = gain / (1 + strength * gain);
    all += weight;
    if (isOutside(request, rangeM, offAxis)) outside += weight;
  }
  return outside / all;
}

/** The first of the radar, the target and the lit part of its range cell to leave the window. */
export function partOutside(request: SiteRequest): Outside | null {
  if (isOutside(request, 0, 0)) return "radar";
  if (isOutside(request, request.scenario.targetRangeM, 0)) return "target";
  return shareOutside(request) > MAX_SHARE_OUTSIDE ? "cell" : null;
}
