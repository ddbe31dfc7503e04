import type { Random } from "./generator.ts";

/** A draw with P(X > x) = exp(−x). */
export function drawExponential(random: Random): number {
  return -Math.log(random());
}
