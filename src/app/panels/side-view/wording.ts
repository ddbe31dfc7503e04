import { blockedStretch, castsShadows } from "../../../core/clutter/blockers.ts";
import { formatQuantity } from "../../../core/quantity/format.ts";
import { heightGapM, targetDistanceM } from "../../../core/radar/mount.ts";
import type { Scenario } from "../../../core/scenario/parameters.ts";

const metres = (value: number) => formatQuantity(value, "m");

/** Which stretch of the path the clutter can block, or why there is none. */
export function describeBlocking(scenario: Scenario): string {
  const { clutterDensityPerM2, clutterWidthM, clutterHeightM, targetRangeM } = scenario;
  const gapM = heightGapM(scenario);
  if (gapM > targetRangeM)
    return `The heights differ by ${metres(gapM)}, so no target is as near as ${metres(targetRangeM)}.`;
  if (clutterDensityPerM2 === 0) return "There is no clutter to block the path.";
  if (clutterWidthM === 0) return "The clutter has no width, so it casts no shadow.";
  const stretch = castsShadows(scenario) ? blockedStretch(scenario) : null;
  if (!stretch) return "No clutter can block the path.";

  const [fromM, toM] = stretch;
  const clutter =
    clutterHeightM === null
      ? "Clutter taller than any path"
      : `Clutter ${metres(clutterHeightM)} tall`;
  const ground = metres(targetDistanceM(scenario));
  return `${clutter} can block the path from ${metres(fromM)} to ${metres(toM)}, of ${ground} along the ground.`;
}

/** The side view in words. */
export function describeSideView(scenario: Scenario): string {
  const { radarHeightM, targetHeightM, targetRangeM, elevationBeamwidthDeg, tiltDeg } = scenario;
  const places = `The radar is ${metres(radarHeightM)} up, and the target ${metres(targetHeightM)} up at a range of ${metres(targetRangeM)}.`;
  const tilt = `${formatQuantity(Math.abs(tiltDeg), "°")} ${tiltDeg < 0 ? "up" : "down"}`;
  const beam =
    elevationBeamwidthDeg === null
      ? "The beam is the same at every elevation."
      : `The beam is ${formatQuantity(elevationBeamwidthDeg, "°")} high, and points ${tilt}.`;
  return `Side view. ${places} ${beam} ${describeBlocking(scenario)}`;
}
