import type { Warning } from "../../errors.ts";
import { antennaHalfAngle } from "../../radar/antenna.ts";
import { rangeCell } from "../../radar/range-cell.ts";
import { formatQuantity } from "../../quantity/format.ts";
import { headingRadians, type SiteRequest } from "./request.ts";

const RECOMMENDATION = "A Swerling 1 target, with echoes that add as powers, would have a formula.";

export const SITE_TOO_COSTLY: Warning = {
  code: "too-costly",
  message: `The range cell holds too many scatterers to simulate. ${RECOMMENDATION}`,
};

export const MAP_TOO_COSTLY: Warning = {
  code: "too-costly",
  message: `The map is blank where the range cell holds too many scatterers to simulate. ${RECOMMENDATION}`,
};

export const COARSE_MAP: Warning = {
  code: "coarse-simulation",
  message:
    "This mix of target and clutter is simulated, so the map is good to about 3 percentage " +
    "points, or 10 where a range cell holds thousands of scatterers.",
};

/** Whether the part of a circle that the beam covers leaves the window. */
function arcLeavesWindow({ window, radar, scenario }: SiteRequest, radiusM: number): boolean {
  const [x0, y0, x1, y1] = window;
  const gapsM = [x1 - radar.x, y1 - radar.y, radar.x - x0, radar.y - y0];
  const halfAngle = antennaHalfAngle(scenario);
  return gapsM.some((gapM, side) => {
    const offAxis = Math.acos(Math.cos((side * Math.PI) / 2 - headingRadians(radar)));
    return radiusM * Math.cos(Math.max(0, offAxis - halfAngle)) > gapM;
  });
}

/** Ground that nobody surveyed counts as empty, which flatters the radar. */
export function placementWarnings(request: SiteRequest): Warning[] {
  const { radar, scenario } = request;
  const [x0, y0, x1, y1] = request.window;
  const consequence = "Scatterers that the survey lacks are not counted, so coverage may be lower.";
  if (radar.x < x0 || radar.x > x1 || radar.y < y0 || radar.y > y1) {
    const message = `The radar stands outside the surveyed window. ${consequence}`;
    return [{ code: "radar-outside-window", message }];
  }
  // The Gaussian cell's far tails weigh next to nothing.
  const { outerM } = rangeCell({ ...scenario, cellModel: "exact" });
  if (!arcLeavesWindow(request, outerM)) return [];
  const message =
    `The target's range cell, out to ${formatQuantity(outerM, "m")}, reaches outside the ` +
    `surveyed window. ${consequence}`;
  return [{ code: "cell-outside-window", message }];
}
