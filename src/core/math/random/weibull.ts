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
