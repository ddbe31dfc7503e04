import { ClutterscopeError } from "../errors.ts";
import { toDigits } from "../math/spacing.ts";
import { SPEED_OF_LIGHT, toDecibels } from "../math/units.ts";
import { formatQuantity } from "../quantity/format.ts";
import { accepts, describeAccepted } from "../scenario/check-value.ts";
import { PARAMETERS } from "../scenario/parameters.ts";
import type { Chirp, ChirpKey } from "./chirp.ts";

/** The scenario keys that a chirp sets, each with the value of the chirp that mostly decides it. */
const DECIDED_BY = {
  bandwidthHz: "slopeMhzPerUs",
  carrierHz: "startGhz",
  integrationTimeS: "samples",
  pulses: "loops",
  pulseIntervalS: "loopPeriodUs",
  processingGainDb: "receivers",
  maxRangeM: "slopeMhzPerUs",
} as const satisfies Record<string, ChirpKey>;

export type Waveform = Record<keyof typeof DECIDED_BY, number>;

export const WAVEFORM_KEYS = Object.keys(DECIDED_BY) as (keyof Waveform)[];

/** The share of the sampled band that the receiver's filter passes. */
const USABLE_BAND = 0.9;

/** Enough for any chirp, and few enough to drop the rounding error of a change of units. */
const DIGITS = 12;

function outlasts(longerUs: number, shorterUs: number): boolean {
  return toDigits(longerUs, DIGITS) > toDigits(shorterUs, DIGITS);
}

function duration(microseconds: number): string {
  return formatQuantity(microseconds / 1e6, "s", 5);
}

function impossible(key: ChirpKey, message: string): ClutterscopeError {
  return new ClutterscopeError("bad-value", message, key);
}

function loopPeriodUs(chirp: Chirp, samplingEndUs: number): number {
  const rampEndUs = chirp.rampEndUs ?? samplingEndUs;
  if (outlasts(samplingEndUs, rampEndUs)) {
    const message = `Sampling outlasts the ramp: it ends at ${duration(samplingEndUs)}, and the ramp at ${duration(rampEndUs)}.`;
    throw impossible("rampEndUs", message);
  }
  const chirpsUs = chirp.chirpsPerLoop * (chirp.idleUs + rampEndUs);
  const periodUs = chirp.loopPeriodUs ?? chirpsUs;
  if (outlasts(chirpsUs, periodUs)) {
    const message = `The chirps of one loop or burst take ${duration(chirpsUs)}, which outlasts its period of ${duration(periodUs)}.`;
    throw impossible("loopPeriodUs", message);
  }
  return periodUs;
}

/** The scenario keys that follow from a chirp. An error's `key` is the chirp's value at fault. */
export function waveformOf(chirp: Chirp): Waveform {
  const { slopeMhzPerUs, adcStartUs, rateKsps } = chirp;
  if (slopeMhzPerUs === 0) throw impossible("slopeMhzPerUs", "A slope of 0 sweeps no bandwidth.");
  const samplingUs = (1e3 * chirp.samples) / rateKsps;
  const slopeHzPerS = 1e12 * Math.abs(slopeMhzPerUs);
  const maxBeatHz = USABLE_BAND * 1e3 * rateKsps * (chirp.sampling === "complex1x" ? 1 : 0.5);
  const waveform: Waveform = {
    bandwidthHz: (slopeHzPerS * samplingUs) / 1e6,
    carrierHz: 1e9 * chirp.startGhz + 1e6 * slopeMhzPerUs * (adcStartUs + samplingUs / 2),
    integrationTimeS: samplingUs / 1e6,
    pulses: chirp.loops,
    pulseIntervalS: loopPeriodUs(chirp, adcStartUs + samplingUs) / 1e6,
    processingGainDb: toDecibels(chirp.chirpsPerLoop * chirp.receivers),
    maxRangeM: (maxBeatHz * SPEED_OF_LIGHT) / (2 * slopeHzPerS),
  };

  for (const key of WAVEFORM_KEYS) {
    const value = (waveform[key] = toDigits(waveform[key], DIGITS));
    const field = { ...PARAMETERS[key], whenNull: undefined };
    if (accepts(field, value)) continue;
    const message = `This chirp makes ${key} ${toDigits(value, 4)}, but it must be ${describeAccepted(field)}.`;
    throw impossible(DECIDED_BY[key], message);
  }
  return waveform;
}

/** What a waveform can tell apart, and the speed past which it aliases. One pulse measures none. */
export function limitsOf({ bandwidthHz, carrierHz, pulses, pulseIntervalS, maxRangeM }: Waveform) {
  const maxSpeedMps = SPEED_OF_LIGHT / carrierHz / (4 * pulseIntervalS);
  return {
    resolutionM: SPEED_OF_LIGHT / (2 * bandwidthHz),
    maxRangeM,
    maxSpeedMps: pulses > 1 ? maxSpeedMps : null,
    speedResolutionMps: pulses > 1 ? (2 * maxSpeedMps) / pulses : null,
  };
}

/** The far-field radius of the millimetre-wave presets. The paper's is that of a 1 GHz antenna. */
export const SMALL_FAR_FIELD_M = 0.3;

/** A target at half the range limit, with a far-field radius that does not pass it. */
export function targetWithin(maxRangeM: number, farFieldM: number) {
  const { min } = PARAMETERS.farFieldM;
  const targetRangeM = Math.max(min, maxRangeM / 2);
  if (farFieldM <= targetRangeM) return { targetRangeM };
  return { targetRangeM, farFieldM: Math.max(min, Math.min(SMALL_FAR_FIELD_M, targetRangeM / 2)) };
}
