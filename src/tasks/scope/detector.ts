import type { ThresholdRule } from "../../core/radar/threshold-rule.ts";

export const referenceCells = (rule: ThresholdRule | null) =>
  rule && "cells" in rule ? rule.cells : 0;

/**
 * Whether a cell's sum passes its threshold. `meanPower` is that of one look at the cell with no
 * target, and `references` are the sums of its reference cells.
 */
export function crosses(
  rule: ThresholdRule,
  sum: number,
  meanPower: number,
  references: Float64Array,
): boolean {
  if (rule.kind === "fixed") return sum > rule.threshold;
  if (rule.kind === "clutterMap") return sum > rule.factor * meanPower;
  let total = 0;
  let beaten = 0;
  for (let cell = 0; cell < rule.cells; cell++) {
    total += references[cell]!;
    if (sum > rule.factor * references[cell]!) beaten++;
  }
  return rule.kind === "caCfar" ? sum > rule.factor * total : beaten >= rule.rank;
}
