import { sum } from "d3-array";

const Z_95 = 1.96;

/**
 * The mean of some probabilities, with its 95% interval. The spread counts two more values, a 0
 * and a 1, so that a few scenes which happen to agree do not claim a narrow interval.
 */
export function meanWithInterval(values: readonly number[]): {
  pdc: number;
  low: number;
  high: number;
} {
  const pdc = sum(values) / values.length;
  const variance = sum([0, 1, ...values].map((value) => (value - pdc) ** 2)) / values.length;
  const halfWidth = Z_95 * Math.sqrt(variance / values.length);
  return { pdc, low: Math.max(0, pdc - halfWidth), high: Math.min(1, pdc + halfWidth) };
}
