import { fft } from "../math/fft.ts";
import { memoiseOn } from "../math/memoise.ts";
import { fromDecibels, SPEED_OF_LIGHT, toDecibels } from "../math/units.ts";
import type { Scenario } from "../scenario/parameters.ts";

export const DOPPLER_KEYS = [
  "pulses",
  "pulseIntervalS",
  "carrierHz",
  "targetSpeedMps",
  "targetSpreadMps",
  "clutterSpreadMps",
  "windSpeedMps",
  "stabilityDb",
] as const;
export type DopplerSettings = Pick<Scenario, (typeof DOPPLER_KEYS)[number]>;
type Waveform = Pick<Scenario, "pulseIntervalS" | "carrierHz">;

/** What the Doppler filter does to each echo's power, against the noise. */
export interface DopplerGains {
  /** G_t. */
  target: number;
  /** G_c, with the radar's own jitter. */
  clutter: number;
}

const NO_FILTER: DopplerGains = { target: 1, clutter: 1 };
const MIN_TARGET_GAIN = 1e-12;
const MPS_PER_MPH = 0.44704;

/** A filter is up to 64 kB, and a curve against anything but the speed needs only one. */
const FILTERS_KEPT = 16;
const GAINS_KEPT = 2048;

/** λ / 2T. At each multiple of it an echo turns whole cycles between pulses, and so looks still. */
export function blindSpeedMps({ carrierHz, pulseIntervalS }: Waveform): number {
  return SPEED_OF_LIGHT / (2 * carrierHz * pulseIntervalS);
}

/** λ / 4T. A faster target shows at another speed. */
export function unambiguousSpeedMps(waveform: Waveform): number {
  return blindSpeedMps(waveform) / 2;
}

/** The bin's weights h, padded with zeros so that their autocorrelation does not wrap round. */
function binWeights(pulses: number, radiansPerPulse: number) {
  const re = new Float64Array(2 ** Math.ceil(Math.log2(2 * pulses)));
  const im = new Float64Array(re.length);
  if (pulses === 2) {
    re.set([1, -1]);
    return { re, im };
  }
  let [meanRe, meanIm] = [0, 0];
  for (let pulse = 0; pulse < pulses; pulse++) {
    const hann = Math.sin((Math.PI * (pulse + 0.5)) / pulses) ** 2;
    re[pulse] = hann * Math.cos(radiansPerPulse * pulse);
    im[pulse] = hann * Math.sin(radiansPerPulse * pulse);
    meanRe += re[pulse]! / pulses;
    meanIm += im[pulse]! / pulses;
  }
  for (let pulse = 0; pulse < pulses; pulse++) {
    re[pulse]! -= meanRe;
    im[pulse]! -= meanIm;
  }
  return { re, im };
}

interface Filter {
  /** The gain for an echo of exactly the target's speed. For a still echo it is 0. */
  toneGain: number;
  /** What each lag's correlation adds to the gain, for an echo about the target's speed. */
  movingLags: Float64Array;
  /** The same for an echo about rest. */
  stillLags: Float64Array;
}

function buildFilter({ pulses }: Pick<Scenario, "pulses">, radiansPerPulse: number): Filter {
  const { re, im } = binWeights(pulses, radiansPerPulse);
  const cosines = new Float64Array(pulses);
  const sines = new Float64Array(pulses);
  let [toneRe, toneIm, energy] = [0, 0, 0];
  for (let pulse = 0; pulse < pulses; pulse++) {
    const cosine = (cosines[pulse] = Math.cos(radiansPerPulse * pulse));
    const sine = (sines[pulse] = Math.sin(radiansPerPulse * pulse));
    toneRe += re[pulse]! * cosine + im[pulse]! * sine;
    toneIm += re[pulse]! * sine - im[pulse]! * cosine;
    energy += re[pulse]! ** 2 + im[pulse]! ** 2;
  }

  // The transform of the power spectrum is Σ conj(h[n + lag]) h[n], times the length.
  fft(re, im);
  for (let bin = 0; bin < re.length; bin++) re[bin] = re[bin]! ** 2 + im[bin]! ** 2;
  fft(re, im.fill(0));
  const bothSigns = 2 / (re.length * energy);
  return {
    toneGain: (toneRe ** 2 + toneIm ** 2) / energy,
    movingLags: cosines.map((cos, lag) => bothSigns * (re[lag]! * cos - im[lag]! * sines[lag]!)),
    stillLags: re.slice(0, pulses).map((value) => bothSigns * value),
  };
}

const filterOf = memoiseOn(["pulses"], buildFilter, FILTERS_KEPT);

/** Billingsley's model: the share of the echo that sways, and the scale b of its speeds. */
export function windSway({
  windSpeedMps,
  carrierHz,
}: Pick<Scenario, "windSpeedMps" | "carrierHz">) {
  const mph = windSpeedMps / MPS_PER_MPH;
  const stillOverSwaying = 489.8 * mph ** -1.55 * (carrierHz / 1e9) ** -1.21;
  return {
    share: 1 / (1 + stillOverSwaying),
    scaleMps: 0.1048 * Math.max(0, Math.log10(mph) + 0.4147),
  };
}

/**
 * What an echo's loss of correlation, 1 − |R|, adds to the gain of a pure tone. Summing R itself
 * would leave rounding errors far above the gain of clutter that hardly moves.
 */
function leakage(lags: Float64Array, decorrelation: (lag: number) => number): number {
  let sum = 0;
  for (let lag = lags.length - 1; lag > 0; lag--) sum -= lags[lag]! * decorrelation(lag);
  return sum;
}

function computeGains(settings: DopplerSettings): DopplerGains {
  const blindMps = blindSpeedMps(settings);
  const radiansPerMps = (2 * Math.PI) / blindMps;
  const cycles = settings.targetSpeedMps / blindMps;
  const filter = filterOf(settings, 2 * Math.PI * (cycles - Math.round(cycles)));
  const lostToSpread = (spreadMps: number, lag: number) =>
    -Math.expm1(-((radiansPerMps * spreadMps * lag) ** 2) / 2);
  const wind = windSway(settings);

  const target = leakage(filter.movingLags, (lag) => lostToSpread(settings.targetSpreadMps, lag));
  const clutter = leakage(filter.stillLags, (lag) => {
    const swayed = (radiansPerMps * wind.scaleMps * lag) ** 2;
    const toWind = (wind.share * swayed) / (1 + swayed);
    return toWind + (1 - toWind) * lostToSpread(settings.clutterSpreadMps, lag);
  });
  return {
    target: Math.max(MIN_TARGET_GAIN, filter.toneGain + target),
    clutter: Math.max(0, clutter) + fromDecibels(-settings.stabilityDb),
  };
}

const knownGains = memoiseOn(DOPPLER_KEYS, computeGains, GAINS_KEPT);

/** The gains of the Hann-windowed bin at the target's speed, after the mean is removed. Ours. */
export function dopplerGains(settings: DopplerSettings): DopplerGains {
  return settings.pulses > 1 ? knownGains(settings) : NO_FILTER;
}

/** G_t in decibels. Null for one pulse. */
export function dopplerGainDb(settings: DopplerSettings): number | null {
  return settings.pulses > 1 ? toDecibels(knownGains(settings).target) : null;
}

/** G_t / G_c in decibels. Null for one pulse. */
export function dopplerImprovementDb(settings: DopplerSettings): number | null {
  if (settings.pulses === 1) return null;
  const { target, clutter } = knownGains(settings);
  return toDecibels(target / clutter);
}
