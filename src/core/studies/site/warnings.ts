import type { Warning } from "../../errors.ts";
import { formatNumber, formatQuantity } from "../../quantity/format.ts";
import type { Footprint } from "../../survey/statistics/footprint.ts";
import type { SiteRequest } from "./request.ts";
import { outerEdgeM, partOutside } from "./unsurveyed.ts";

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

export const ROUGH_RCS_FIT: Warning = {
  code: "rough-rcs-fit",
  message:
    "The survey's RCS values are too few or too uneven to fit, so the figures from theory are rough. " +
    "Those for this very layout use each point's own RCS.",
};

/** Ground that nobody surveyed counts as empty, which flatters the radar. */
export function placementWarnings(request: SiteRequest): Warning[] {
  const outside = partOutside(request);
  if (!outside) return [];
  const subject = {
    radar: "The radar stands",
    target: `The target, ${formatQuantity(request.scenario.targetRangeM, "m")} ahead, is`,
    cell: `The target's range cell, out to ${formatQuantity(outerEdgeM(request), "m")}, reaches`,
  }[outside];
  const message =
    `${subject} outside the surveyed window. ` +
    "Scatterers that the survey lacks are not counted, so coverage may be lower.";
  return [{ code: outside === "radar" ? "radar-outside-window" : "cell-outside-window", message }];
}

export function windowWarnings(footprint: Footprint | null): Warning[] {
  if (!footprint) return [];
  const percent =
    footprint.share < 0.01 ? "under 1" : `about ${formatNumber(100 * footprint.share, 2)}`;
  const message =
    `The points cover ${percent}% of the window, which should hold only ground that was surveyed. ` +
    "If the rest was not, the density is too low and the clumping overstated: " +
    "move the window's edges inside the plot.";
  return [{ code: "window-partly-empty", message }];
}
