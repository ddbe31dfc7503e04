import { range } from "d3-array";
import { toRadians } from "../../math/units.ts";
import { blindSpeedMps } from "../../radar/doppler.ts";
import { boresightRangeM, depressionAngle, heightGapM } from "../../radar/mount.ts";
import type { NumericKey, Scenario } from "../../scenario/parameters.ts";

/** The values of a key that make the target's speed a blind one are multiples of this, if any do. */
export function blindSpacing(key: NumericKey, scenario: Scenario): number | null {
  const { pulses, targetSpeedMps } = scenario;
  if (pulses === 1) return null;
  if (key === "targetSpeedMps") return blindSpeedMps(scenario);
  if (targetSpeedMps === 0 || (key !== "carrierHz" && key !== "pulseIntervalS")) return null;
  return (scenario[key] * blindSpeedMps(scenario)) / targetSpeedMps;
}

/** The first so many blind values from `min` on, and the clear ones halfway between them. */
function blindValues(spacing: number, min: number, count: number): number[] {
  const first = Math.max(1, Math.ceil((2 * min) / spacing));
  return range(2 * count).map((index) => ((first + index) * spacing) / 2);
}

/** The values of a key at which the target goes out of reach. Each is still within it. */
export function cliffsOf(key: NumericKey, scenario: Scenario): number[] {
  const { targetRangeM, maxRangeM, radarHeightM, targetHeightM } = scenario;
  switch (key) {
    case "targetRangeM":
      return [heightGapM(scenario), maxRangeM ?? Infinity];
    case "maxRangeM":
      return [targetRangeM];
    case "radarHeightM":
      return [targetHeightM - targetRangeM, targetHeightM + targetRangeM];
    case "targetHeightM":
      return [radarHeightM - targetRangeM, radarHeightM + targetRangeM];
    default:
      return [];
  }
}

/** The value of a key that puts the target in the middle of the beam in elevation, or level with the radar. */
function aimedValues(key: NumericKey, scenario: Scenario): number[] {
  const { targetRangeM, radarHeightM, targetHeightM, tiltDeg, elevationBeamwidthDeg } = scenario;
  const slope = elevationBeamwidthDeg === null ? 0 : Math.sin(toRadians(tiltDeg));
  switch (key) {
    case "targetRangeM":
      return [boresightRangeM(scenario) ?? Infinity];
    case "tiltDeg":
      return [depressionAngle(scenario, targetRangeM) / toRadians(1)];
    case "radarHeightM":
      return [targetHeightM + targetRangeM * slope];
    case "targetHeightM":
      return [radarHeightM - targetRangeM * slope];
    default:
      return [];
  }
}

/**
 * The values inside a span at which P_DC and P_D jump or turn sharply, so that evenly spaced points
 * would step over them. Only the first `notches` blind values are listed.
 */
export function landmarksOf(
  key: NumericKey,
  scenario: Scenario,
  { min, max }: { min: number; max: number },
  notches: number,
): number[] {
  const spacing = blindSpacing(key, scenario);
  const blind = spacing === null ? [] : blindValues(spacing, min, notches);
  return [...cliffsOf(key, scenario), ...aimedValues(key, scenario), ...blind].filter(
    (value) => value > min && value < max,
  );
}
