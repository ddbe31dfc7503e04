import { fft } from "../../core/math/fft.ts";
import { clear, createPulses, energyOf, multiply, tone, type Pulses } from "./pulses.ts";

/** The radar's Doppler processing. Every bin is scaled so that noise of power 1 stays 1. */
export interface Processor {
  /** The power in the bin at the target's speed. It overwrites nothing. */
  binPower: (pulses: Pulses) => number;
  /** What that bin multiplies each pulse by, the removal of the mean included. */
  weights: Pulses;
  /** Adds each bin's power to `sums`. Bin k lies k / `bins` cycles a pulse above the target's. */
  addSpectrum: (pulses: Pulses, sums: Float64Array) => void;
}

function copyWithoutMean(from: Float64Array, to: Float64Array): void {
  let mean = 0;
  // One pulse has no Doppler filter.
  if (from.length > 1) for (const value of from) mean += value;
  mean /= from.length;
  for (let pulse = 0; pulse < from.length; pulse++) to[pulse] = from[pulse]! - mean;
}

/** `bins` is 1, or a power of two that is at least `count`. */
export function createProcessor(count: number, targetCycles: number, bins: number): Processor {
  // Two pulses can only be subtracted, whatever the speed.
  const window = tone(count, count === 2 ? 0.5 : -targetCycles);
  for (let pulse = 0; pulse < count; pulse++) {
    const hann = Math.sin((Math.PI * (pulse + 0.5)) / count) ** 2;
    window.re[pulse]! *= hann;
    window.im[pulse]! *= hann;
  }
  const work = createPulses(Math.max(count, bins));

  const weights = createPulses(count);
  copyWithoutMean(window.re, weights.re);
  copyWithoutMean(window.im, weights.im);
  const binNoise = energyOf(weights);
  for (const part of [weights.re, weights.im])
    part.set(part.map((value) => value / Math.sqrt(binNoise)));

  // Removing the mean takes some of the noise out of the bins near zero speed.
  work.re.set(window.re);
  work.im.set(window.im);
  if (bins > 1) fft(work.re, work.im);
  const windowEnergy = energyOf(window);
  const noise = work.re.map((re, bin) => windowEnergy - (re ** 2 + work.im[bin]! ** 2) / count);

  function prepare(pulses: Pulses): void {
    copyWithoutMean(pulses.re, work.re);
    copyWithoutMean(pulses.im, work.im);
    multiply(work, window);
  }

  function binPower(pulses: Pulses): number {
    prepare(pulses);
    let re = 0;
    let im = 0;
    for (let pulse = 0; pulse < count; pulse++) {
      re += work.re[pulse]!;
      im += work.im[pulse]!;
    }
    return (re * re + im * im) / binNoise;
  }

  function addSpectrum(pulses: Pulses, sums: Float64Array): void {
    if (bins === 1) {
      sums[0]! += binPower(pulses);
      return;
    }
    clear(work);
    prepare(pulses);
    fft(work.re, work.im);
    const { re, im } = work;
    for (let bin = 0; bin < bins; bin++)
      sums[bin]! += (re[bin]! * re[bin]! + im[bin]! * im[bin]!) / noise[bin]!;
  }

  return { binPower, weights, addSpectrum };
}
