import { clamp } from "../math/spacing.ts";
import { toRadians } from "../math/units.ts";
import type { Scenario } from "../scenario/parameters.ts";

export const MOUNT_KEYS = [
  "radarHeightM",
  "targetHeightM",
  "tiltDeg",
  "elevationBeamwidthDeg",
] as const;
export type Mount = Pick<Scenario, (typeof MOUNT_KEYS)[number]>;
type Heights = Pick<Scenario, "radarHeightM" | "targetHeightM">;

/** |z|: how far above or below the radar every echo comes from. No slant range is shorter. */
export function heightGapM({ radarHeightM, targetHeightM }: Heights): number {
  return Math.abs(radarHeightM - targetHeightM);
}

/** The distance along the ground at a slant range. It is 0 for a range that falls short. */
export function groundDistanceM(rangeM: number, gapM: number): number {
  return gapM === 0 ? rangeM : Math.sqrt(Math.max(0, rangeM - gapM) * (rangeM + gapM));
}

/** How far along the ground the target stands. */
export function targetDistanceM(scenario: Heights & Pick<Scenario, "targetRangeM">): number {
  return groundDistanceM(scenario.targetRangeM, heightGapM(scenario));
}

export function slantRangeM(groundM: number, gapM: number): number {
  return gapM === 0 ? groundM : Math.sqrt(groundM * groundM + gapM * gapM);
}

/** Whether no target can be at this range, or the waveform cannot see it. P_DC and P_D are then 0. */
export function isOutOfReach(
  scenario: Heights & Pick<Scenario, "targetRangeM" | "maxRangeM">,
  rangeM = scenario.targetRangeM,
): boolean {
  return rangeM < heightGapM(scenario) || rangeM > (scenario.maxRangeM ?? Infinity);
}

/** asin(z / r), downwards. A range that falls short counts as straight down, or straight up. */
export function depressionAngle({ radarHeightM, targetHeightM }: Heights, rangeM: number): number {
  return Math.asin(clamp((radarHeightM - targetHeightM) / rangeM, -1, 1));
}

/** The tilt that puts the target in the middle of the beam. */
export function aimedTiltDeg(scenario: Heights & Pick<Scenario, "targetRangeM">): number {
  return depressionAngle(scenario, scenario.targetRangeM) / toRadians(1);
}

/** r ↦ the ln of the two-way elevation pattern. Null where there is none. */
export function lnElevationGain(mount: Mount): ((rangeM: number) => number) | null {
  if (mount.elevationBeamwidthDeg === null) return null;
  const beamwidth = toRadians(mount.elevationBeamwidthDeg);
  const tilt = toRadians(mount.tiltDeg);
  return (rangeM) => -8 * Math.LN2 * ((depressionAngle(mount, rangeM) - tilt) / beamwidth) ** 2;
}

/** The range at which the elevation beam's axis meets the target's height. Null if it never does. */
export function boresightRangeM(mount: Mount): number | null {
  if (mount.elevationBeamwidthDeg === null) return null;
  const rangeM = (mount.radarHeightM - mount.targetHeightM) / Math.sin(toRadians(mount.tiltDeg));
  return rangeM > 0 && rangeM < Infinity ? rangeM : null;
}
