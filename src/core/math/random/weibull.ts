import { drawExponential } from "./exponential.ts";
import type { Random } from "./generator.ts";

/** A draw with P(W > w) = exp(−w^shape): equation (4) with a scale of 1. */
export function drawWeibull(random: Random, shape: number): number {
  return drawExponential(random) ** (1 / shape);
}
