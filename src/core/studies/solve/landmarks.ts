import type { Warning } from "../../errors.ts";
import { toRadians } from "../../math/units.ts";
import { formatQuantity } from "../../quantity/format.ts";
import { blindSpeedMps } from "../../radar/doppler.ts";
import { boresightRangeM, depressionAngle, heightGapM } from "../../radar/mount.ts";
import {
  acceptedRange,
  PARAMETERS,
  type NumericKey,
  type Scenario,
} from "../../scenario/parameters.ts";

/** Blind speeds go on without end, so a search visits only the first few. */
const BLIND_SPEEDS_VISITED = 16;

/** The turns that the target's echo makes between pulses are in proportion to each of these. */
const PHASE_KEYS: readonly NumericKey[] = ["targetSpeedMps", "pulseIntervalS", "carrierHz"];

/** A landmark on the edge of reach is moved this share inside it, past any rounding. */
const JUST_INSIDE = 1e-9;

/** The key's value at which the target is at the first blind speed. Infinite if there is none. */
function firstBlindValue(key: NumericKey, scenario: Scenario): number {
  if (scenario.pulses === 1 || !PHASE_KEYS.includes(key)) return Infinity;
  const unit = { ...scenario, [key]: 1 };
  return blindSpeedMps(unit) / unit.targetSpeedMps;
}

function mountLandmarks(key: NumericKey, scenario: Scenario): number[] {
  const { targetRangeM, radarHeightM, targetHeightM, maxRangeM } = scenario;
  const onAxisM = targetRangeM * Math.sin(toRadians(scenario.tiltDeg));
  switch (key) {
    case "targetRangeM":
      return [
        heightGapM(scenario) * (1 + JUST_INSIDE),
        boresightRangeM(scenario) ?? 0,
        (maxRangeM ?? 0) * (1 - JUST_INSIDE),
      ];
    case "tiltDeg":
      return [depressionAngle(scenario, targetRangeM) / toRadians(1)];
    case "radarHeightM":
      return [targetHeightM, targetHeightM + onAxisM];
    case "targetHeightM":
      return [radarHeightM, radarHeightM - onAxisM];
    default:
      return [];
  }
}

/** Values of a key at which a peak or a notch may be too narrow for an even scan to find. */
export function landmarksOf(key: NumericKey, scenario: Scenario): number[] {
  const { min, max } = acceptedRange(key, scenario);
  const blind = firstBlindValue(key, scenario);
  const halves = Array.from(
    { length: 2 * BLIND_SPEEDS_VISITED },
    (_, at) => (blind * (at + 1)) / 2,
  );
  return [...halves, ...mountLandmarks(key, scenario)].filter((at) => at > min && at < max);
}

/** Says where the search stops looking for blind speeds, if the key goes further. */
export function blindSpeedWarnings(key: NumericKey, scenario: Scenario): Warning[] {
  const last = BLIND_SPEEDS_VISITED * firstBlindValue(key, scenario);
  const { max, unit } = PARAMETERS[key];
  if (last >= max) return [];
  const message =
    `The search visits the first ${BLIND_SPEEDS_VISITED} blind speeds, up to ${formatQuantity(last, unit)}. ` +
    "Past that the target fades at each further one, though an interval may not show it.";
  return [{ code: "speed-aliases", message }];
}
