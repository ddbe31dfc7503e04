import type { Random } from "../../core/math/random/generator.ts";

/** Complex samples, one a pulse. */
export interface Pulses {
  re: Float64Array;
  im: Float64Array;
}

export function createPulses(count: number): Pulses {
  return { re: new Float64Array(count), im: new Float64Array(count) };
}

export function clear({ re, im }: Pulses): void {
  re.fill(0);
  im.fill(0);
}

export const powerOfTwoFrom = (least: number) => 2 ** Math.ceil(Math.log2(least));

/** Adds a complex normal draw of a mean power to one sample. It allocates nothing. */
export function addNormal(random: Random, { re, im }: Pulses, index: number, power: number): void {
  let x: number, y: number, square: number;
  do {
    x = 2 * random() - 1;
    y = 2 * random() - 1;
    square = x * x + y * y;
  } while (square >= 1 || square === 0);
  const scale = Math.sqrt((-power * Math.log(square)) / square);
  re[index]! += x * scale;
  im[index]! += y * scale;
}

export function addNoise(random: Random, pulses: Pulses, power: number): void {
  for (let pulse = 0; pulse < pulses.re.length; pulse++) addNormal(random, pulses, pulse, power);
}

export function addScaled(sum: Pulses, { re, im }: Pulses, power: number): void {
  const amplitude = Math.sqrt(power);
  for (let pulse = 0; pulse < re.length; pulse++) {
    sum.re[pulse]! += amplitude * re[pulse]!;
    sum.im[pulse]! += amplitude * im[pulse]!;
  }
}

/** A phasor that turns by `cycles` from each pulse to the next. */
export function tone(count: number, cycles: number): Pulses {
  const angles = Float64Array.from({ length: count }, (_, pulse) => 2 * Math.PI * cycles * pulse);
  return { re: angles.map(Math.cos), im: angles.map(Math.sin) };
}

export function multiply({ re, im }: Pulses, by: Pulses): void {
  for (let pulse = 0; pulse < by.re.length; pulse++) {
    const real = re[pulse]! * by.re[pulse]! - im[pulse]! * by.im[pulse]!;
    im[pulse] = re[pulse]! * by.im[pulse]! + im[pulse]! * by.re[pulse]!;
    re[pulse] = real;
  }
}

export function energyOf({ re, im }: Pulses): number {
  let energy = 0;
  for (let pulse = 0; pulse < re.length; pulse++) energy += re[pulse]! ** 2 + im[pulse]! ** 2;
  return energy;
}
