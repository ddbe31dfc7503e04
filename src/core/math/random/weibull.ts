import type { Random } from "./generator.ts";

/** The w with P(W > w) = exp(−w^shape) = `survival`: equation (4) with a scale of 1. */
export function weibullExceededBy(survival: number, shape: number): number {
  return (-Math.log(survival)) ** (1 / shape);
}

export function drawWeibull(random: Random, shape: number): number {
  return weibullExceededBy(random(), shape);
}
