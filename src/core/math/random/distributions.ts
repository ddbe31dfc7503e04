import type { Random } from "./generator.ts";

/** The w with P(W > w) = exp(−w^shape) = `survival`: equation (4) with a scale of 1. */
export function weibullExceededBy(survival: number, shape: number): number {
  const exponential = -Math.log(survival);
  // A power takes twice as long as a logarithm and an exponential.
  return shape === 1 ? exponential : Math.exp(Math.log(exponential) / shape);
}

export function drawWeibull(random: Random, shape: number): number {
  return weibullExceededBy(random(), shape);
}

/** Two independent standard normal draws, by Marsaglia's polar method. */
export function drawNormalPair(random: Random): { x: number; y: number } {
  let x: number, y: number, square: number;
  do {
    x = 2 * random() - 1;
    y = 2 * random() - 1;
    square = x * x + y * y;
  } while (square >= 1 || square === 0);
  const scale = Math.sqrt((-2 * Math.log(square)) / square);
  return { x: x * scale, y: y * scale };
}

/** From the start below, this many of Newton's steps reach rounding. */
const STEPS = 5;

/** The x with P(X > x) = (1 + x) exp(−x) = `survival`: a gamma variable of shape 2 and scale 1. */
export function gammaTwoExceededBy(survival: number): number {
  const level = -Math.log(survival);
  if (level === 0 || level === Infinity) return Math.abs(level);
  // x − ln(1 + x) is convex and this is past its root, so the steps close in from one side.
  let x = level + Math.sqrt(2 * level);
  for (let step = 0; step < STEPS; step++) x -= ((x - Math.log1p(x) - level) * (1 + x)) / x;
  return x;
}

/** A draw with P(X > x) = exp(−x). */
export function drawExponential(random: Random): number {
  return -Math.log(random());
}
