import type { ThresholdRule } from "../radar/threshold-rule.ts";

export function referenceCells(rule: ThresholdRule): number {
  return "cells" in rule ? rule.cells : 0;
}

/** Whether a sum passes the threshold of a cell with this mean power, and references from `first` on. */
export function passes(
  rule: ThresholdRule,
  sum: number,
  meanPower: number,
  references: Float64Array,
  first: number,
): boolean {
  if (rule.kind === "fixed") return sum > rule.threshold;
  const level = sum / rule.factor;
  if (rule.kind === "clutterMap") return level > meanPower;
  const end = first + rule.cells;
  let total = 0;
  if (rule.kind === "caCfar") {
    for (let at = first; at < end; at++) total += references[at]!;
    return level > total;
  }
  // A level is above the k-th smallest when k are below it, so nothing needs sorting.
  for (let at = first; at < end; at++) total += Number(references[at]! < level);
  return total >= rule.rank;
}
