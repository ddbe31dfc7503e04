import type { Warning } from "../../errors.ts";
import { SPEED_OF_LIGHT, toDecibels, toRadians } from "../../math/units.ts";
import { formatQuantity } from "../../quantity/format.ts";
import { ANTENNAS } from "../../scenario/antennas.ts";
import type { Scenario } from "../../scenario/parameters.ts";

/** With no elevation beamwidth, allow a fan as thin as that of an aperture 50 wavelengths tall. */
const THINNEST_FAN_DEG = 1;

/** Beams differ in shape, and one of the two antennas may be narrower than their joint pattern. */
const GAIN_ALLOWANCE_DB = 3;

/** Keeps a value that is on its limit, but for rounding, from counting as past it. */
const ROUNDING = 1 + 1e-9;

function gainBeyondBeam(scenario: Scenario): Warning | null {
  const { txGainDbi, rxGainDbi, elevationBeamwidthDeg, steeredElements } = scenario;
  const { shapedBy, pattern } = ANTENNAS[scenario.antenna];
  const { beamwidth } = pattern(shapedBy ? scenario[shapedBy] : 0);
  const heightDeg = elevationBeamwidthDeg ?? THINNEST_FAN_DEG;
  const solidAngle = 2 * beamwidth * Math.sin(toRadians(heightDeg) / 2);
  const directivityDbi = toDecibels((4 * Math.PI) / solidAngle);
  // The receive gain may be that of the whole steered array.
  const antennas = [
    { side: "transmit", gainDbi: txGainDbi, mostDbi: directivityDbi },
    { side: "receive", gainDbi: rxGainDbi, mostDbi: directivityDbi + toDecibels(steeredElements) },
  ];
  const over = antennas.find(({ gainDbi, mostDbi }) => gainDbi > mostDbi + GAIN_ALLOWANCE_DB);
  if (!over) return null;

  const width = formatQuantity(beamwidth / toRadians(1), "°");
  const height = formatQuantity(heightDeg, "°");
  const beam =
    elevationBeamwidthDeg === null ? `, even if only ${height} high,` : ` and ${height} high`;
  return {
    code: "gain-beyond-beam",
    message:
      `No antenna has a ${over.side} gain of ${formatQuantity(over.gainDbi, "dBi")} in this beam. ` +
      `One ${width} wide${beam} gives at most about ${formatQuantity(over.mostDbi, "dBi", 2)}. ` +
      "Narrow the beam, or lower the gain.",
  };
}

function chirpOutlastsInterval(scenario: Scenario): Warning | null {
  const { pulses, pulseIntervalS, integrationTimeS, bandwidthHz } = scenario;
  const lengthS = integrationTimeS ?? 1 / bandwidthHz;
  if (pulses === 1 || lengthS <= pulseIntervalS * ROUNDING) return null;
  return {
    code: "chirp-outlasts-interval",
    message:
      `Each pulse or chirp lasts ${formatQuantity(lengthS, "s")}, but the next starts after ` +
      `${formatQuantity(pulseIntervalS, "s")}. With a Doppler filter, the integration time is that of one chirp.`,
  };
}

function chirpTooShort({ integrationTimeS, bandwidthHz }: Scenario): Warning | null {
  if (integrationTimeS === null || integrationTimeS * bandwidthHz * ROUNDING >= 1) return null;
  return {
    code: "chirp-too-short",
    message:
      `The integration time is ${formatQuantity(integrationTimeS, "s")}, but no pulse with a bandwidth of ` +
      `${formatQuantity(bandwidthHz, "Hz")} is shorter than about ${formatQuantity(1 / bandwidthHz, "s")}.`,
  };
}

function rangeAmbiguous(scenario: Scenario): Warning | null {
  const { pulses, pulseIntervalS, maxRangeM, targetRangeM } = scenario;
  const unambiguousM = (SPEED_OF_LIGHT * pulseIntervalS) / 2;
  const rangeM = maxRangeM ?? targetRangeM;
  if (pulses === 1 || rangeM <= unambiguousM * ROUNDING) return null;
  return {
    code: "range-ambiguous",
    message:
      `The ${maxRangeM === null ? "target's range" : "range limit"} is ${formatQuantity(rangeM, "m")}, but an echo from beyond ` +
      `${formatQuantity(unambiguousM, "m")} returns after the next pulse has left. ` +
      "The nearer clutter that it would fold onto is not modelled.",
  };
}

const CHECKS = [gainBeyondBeam, chirpOutlastsInterval, chirpTooShort, rangeAmbiguous];

/** The ways in which a scenario's figures cannot all belong to one radar. */
export function hardwareWarnings(scenario: Scenario): Warning[] {
  return CHECKS.flatMap((check) => check(scenario) ?? []);
}

/** Whether a change would make the figures impossible in a way that they were not. */
export function breaksHardware(scenario: Scenario, changes: Partial<Scenario>): boolean {
  const changed = { ...scenario, ...changes };
  return CHECKS.some((check) => check(changed) !== null && check(scenario) === null);
}
