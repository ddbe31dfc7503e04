import { maxIndex } from "d3-array";
import { fft } from "../../core/math/fft.ts";
import type { Random } from "../../core/math/random/generator.ts";
import {
  addNoise,
  addNormal,
  clear,
  createPulses,
  multiply,
  powerOfTwoFrom,
  tone,
  type Pulses,
} from "./pulses.ts";
import type { Bell, Spectrum } from "./spectra.ts";

/** An echo of mean power 1, as a complex normal process over the pulses of one look. */
export interface Motion {
  /** The next draw overwrites these pulses. */
  draw: (random: Random) => Pulses;
  /** The mean of |Σ weights × pulses|², from the parts that a draw is made of. */
  meanResponse: (weights: Pulses) => number;
}

/** Folded into one cycle, a bell this wide is flat to one part in 10⁸. */
const WHITE_WIDTH = 1;

/** In deviations: a bell has fallen by 175 dB here. */
const BELL_REACH = 9;

/** What is left of a variance of 1 once only rounding remains. */
const ROUNDING = 1e-14;
const MAX_SHAPES = 24;

/** The power at each of `size` evenly spaced Doppler shifts, folded as sampling folds them. */
function linePowers(bells: Bell[], size: number): Float64Array {
  const powers = new Float64Array(size);
  for (const { share, width } of bells) {
    const deviation = width * size;
    const peak = share / (deviation * Math.sqrt(2 * Math.PI));
    const reach = Math.ceil(BELL_REACH * deviation);
    for (let line = -reach; line <= reach; line++)
      powers[line & (size - 1)]! += peak * Math.exp(-0.5 * (line / deviation) ** 2);
  }
  return powers;
}

/** Bells too narrow for the lines change little in a look, so a few shapes span them (pivoted Cholesky). */
function slowShapes(bells: Bell[], count: number): Float64Array[] {
  const covariance = Float64Array.from({ length: count }, (_, lag) =>
    bells.reduce(
      (sum, bell) => sum + bell.share * Math.exp(-2 * (Math.PI * bell.width * lag) ** 2),
      0,
    ),
  );
  const left = new Float64Array(count).fill(covariance[0]!);
  const shapes: Float64Array[] = [];
  while (shapes.length < MAX_SHAPES) {
    const pivot = maxIndex(left);
    const variance = left[pivot]!;
    if (variance <= ROUNDING * covariance[0]!) break;
    const shape = left.map((_, pulse) => {
      let rest = covariance[Math.abs(pulse - pivot)]!;
      for (const earlier of shapes) rest -= earlier[pulse]! * earlier[pivot]!;
      return rest / Math.sqrt(variance);
    });
    shape.forEach((value, pulse) => (left[pulse]! -= value ** 2));
    shapes.push(shape);
  }
  return shapes;
}

export function createMotion({ centre, bells, jitter }: Spectrum, count: number): Motion {
  // A sum of lines repeats, so its period is kept well beyond the look.
  const size = powerOfTwoFrom(count < 64 ? 4 * count : 2 * count);
  const isSlow = ({ width }: Bell) => count === 1 || width * size < 1;
  const isWhite = (bell: Bell) => !isSlow(bell) && bell.width >= WHITE_WIDTH;
  const lined = bells.filter((bell) => !isSlow(bell) && !isWhite(bell));
  const powers = linePowers(lined, size);
  const shapes = slowShapes(bells.filter(isSlow), count);
  const white = bells.filter(isWhite).reduce((sum, { share }) => sum + share, jitter);
  const shift = tone(count, centre);
  const lines = createPulses(size);
  const pulses = { re: lines.re.subarray(0, count), im: lines.im.subarray(0, count) };
  const amount = createPulses(1);

  function draw(random: Random): Pulses {
    clear(lines);
    if (lined.length > 0) {
      for (let line = 0; line < size; line++)
        if (powers[line]! > 0) addNormal(random, lines, line, powers[line]!);
      fft(lines.re, lines.im);
    }
    for (const shape of shapes) {
      amount.re[0] = amount.im[0] = 0;
      addNormal(random, amount, 0, 1);
      for (let pulse = 0; pulse < count; pulse++) {
        pulses.re[pulse]! += amount.re[0] * shape[pulse]!;
        pulses.im[pulse]! += amount.im[0] * shape[pulse]!;
      }
    }
    if (white > 0) addNoise(random, pulses, white);
    if (centre !== 0) multiply(pulses, shift);
    return pulses;
  }

  function meanResponse(weights: Pulses): number {
    const padded = createPulses(size);
    padded.re.set(weights.re);
    padded.im.set(weights.im);
    multiply(padded, shift);
    let response = 0;
    for (const shape of shapes) {
      const along = (part: Float64Array) =>
        shape.reduce((sum, value, pulse) => sum + value * part[pulse]!, 0);
      response += along(padded.re) ** 2 + along(padded.im) ** 2;
    }
    fft(padded.re, padded.im);
    for (let line = 0; line < size; line++)
      response += (powers[line]! + white / size) * (padded.re[line]! ** 2 + padded.im[line]! ** 2);
    return response;
  }

  return { draw, meanResponse };
}
