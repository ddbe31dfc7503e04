import type { Warning } from "../../errors.ts";
import { fromDecibels } from "../../math/units.ts";
import { formatQuantity } from "../../quantity/format.ts";
import { antennaPattern } from "../../radar/antenna.ts";
import { blindSpeedMps, dopplerGains, unambiguousSpeedMps } from "../../radar/doppler.ts";
import { totalSuppressionDb } from "../../radar/link-budget.ts";
import { heightGapM, isOutOfReach, lnElevationGain } from "../../radar/mount.ts";
import { rangeCellWidthM } from "../../radar/range-cell.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { shadowWarnings } from "./shadow-warnings.ts";

/** The top of X band. */
const MAX_WIND_CARRIER_HZ = 12e9;

/** Rounding leaves up to about a hundredth of this in the gain of clutter that moves. */
const MIN_SURE_CLUTTER_GAIN = 1e-12;

/** Rough ground's RCS for each m², and the share of the target's echo at which it would matter. */
const GROUND = { reflectivity: 0.01, share: 0.01 };

const metres = (value: number) => formatQuantity(value, "m");
const speed = (value: number) => formatQuantity(value, "m/s");

/** Why a target is out of reach, as the start of a sentence. */
export function whyOutOfReach(scenario: Scenario): string {
  const { targetRangeM, maxRangeM } = scenario;
  const gapM = heightGapM(scenario);
  const limit =
    targetRangeM < gapM
      ? `less than the ${metres(gapM)} between its height and the radar's`
      : `past the waveform's limit of ${formatQuantity(maxRangeM, "m")}`;
  return `The target's range, ${metres(targetRangeM)}, is ${limit}`;
}

export function outOfReach(scenario: Scenario): Warning | null {
  if (!isOutOfReach(scenario)) return null;
  return { code: "out-of-reach", message: `${whyOutOfReach(scenario)}, so P_DC and P_D are 0.` };
}

function windAboveXBand({ pulses, windSpeedMps, carrierHz }: Scenario): Warning | null {
  if (pulses === 1 || windSpeedMps === 0 || carrierHz <= MAX_WIND_CARRIER_HZ) return null;
  return {
    code: "wind-above-x-band",
    message:
      "Billingsley's model of wind in vegetation was measured from VHF to X band. " +
      `At ${formatQuantity(carrierHz, "Hz")} it is an extrapolation.`,
  };
}

function speedAliases(scenario: Scenario): Warning | null {
  const limitMps = unambiguousSpeedMps(scenario);
  if (scenario.pulses === 1 || scenario.targetSpeedMps <= limitMps) return null;
  return {
    code: "speed-aliases",
    message:
      `The target's ${speed(scenario.targetSpeedMps)} is above the unambiguous ${speed(limitMps)}, ` +
      `so it shows at another speed, and fades near each multiple of ${speed(blindSpeedMps(scenario))}.`,
  };
}

function rangeMigration(scenario: Scenario): Warning | null {
  const { looks, pulses, pulseIntervalS, targetSpeedMps } = scenario;
  const dwellS = looks * pulses * pulseIntervalS;
  const widthM = rangeCellWidthM(scenario.bandwidthHz);
  if (pulses === 1 || targetSpeedMps * dwellS <= widthM) return null;
  return {
    code: "range-migration",
    message:
      `The target moves ${metres(targetSpeedMps * dwellS)} in the ${formatQuantity(dwellS, "s")} ` +
      `of a detection, but a range cell is ${metres(widthM)} deep. The model keeps it in one cell, which overstates the gain.`,
  };
}

function clutterGainRounded(scenario: Scenario): Warning | null {
  const moves = scenario.clutterSpreadMps > 0 || scenario.windSpeedMps > 0;
  if (!moves || dopplerGains(scenario).clutter >= MIN_SURE_CLUTTER_GAIN) return null;
  return {
    code: "rough-doppler-improvement",
    message:
      "The Doppler filter leaves the clutter over 120 dB down, where rounding can move the " +
      "improvement by several decibels. A stability of 120 dB or less avoids that.",
  };
}

function rainEcho({ rainMmPerH }: Scenario): Warning | null {
  if (rainMmPerH === 0) return null;
  return {
    code: "rain-echo",
    message:
      "Rain only attenuates here. Its own echo is not modelled, and may hide the target too.",
  };
}

/** About what rough ground in the cell would echo, after suppression, over the target's echo. */
function groundOverTarget(scenario: Scenario): number {
  const { targetRangeM, bandwidthHz, targetRcsM2 } = scenario;
  const lnGainAt = (targetHeightM: number) =>
    lnElevationGain({ ...scenario, targetHeightM })?.(targetRangeM) ?? 0;
  const areaM2 = antennaPattern(scenario).beamwidth * targetRangeM * rangeCellWidthM(bandwidthHz);
  const lit = Math.exp(lnGainAt(0) - lnGainAt(scenario.targetHeightM));
  const suppression = fromDecibels(totalSuppressionDb(scenario));
  return (GROUND.reflectivity * areaM2 * lit) / (suppression * targetRcsM2);
}

function groundEcho(scenario: Scenario): Warning | null {
  const { radarHeightM, targetRangeM } = scenario;
  if (radarHeightM === 0 || targetRangeM < radarHeightM || isOutOfReach(scenario)) return null;
  if (groundOverTarget(scenario) < GROUND.share) return null;
  return {
    code: "ground-echo",
    message:
      "The beam lights the ground in the target's range cell. The ground's own echo is not " +
      "modelled, and on rough ground it could come within 20 dB of the target's, or pass it.",
  };
}

const CHECKS = [
  outOfReach,
  windAboveXBand,
  speedAliases,
  rangeMigration,
  clutterGainRounded,
  rainEcho,
  groundEcho,
];

/** The warnings on all that comes before the detector: the mount, the air and the Doppler filter. */
export function signalWarnings(scenario: Scenario): Warning[] {
  return CHECKS.flatMap((check) => check(scenario) ?? []);
}

/** Those that bear on a whole search, given its best point: one out of reach means that all are. */
export function searchWarnings(best: Scenario): Warning[] {
  return [outOfReach, windAboveXBand, rainEcho]
    .flatMap((check) => check(best) ?? [])
    .concat(shadowWarnings(best));
}
