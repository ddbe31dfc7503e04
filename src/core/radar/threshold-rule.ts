import type { Scenario } from "../scenario/parameters.ts";

/**
 * How a detector sets τ, which the sum of `looks` powers has to pass. Powers are in units of one
 * look's noise. `factor` multiplies the cell's own mean power for a clutter map, the sum of the
 * reference cells' sums for CA-CFAR, and the `rank`-th smallest of those sums for OS-CFAR.
 */
export type ThresholdRule =
  | { kind: "fixed"; threshold: number }
  | { kind: "clutterMap"; factor: number }
  | { kind: "caCfar"; factor: number; cells: number }
  | { kind: "osCfar"; factor: number; cells: number; rank: number };

/** A product such as 0.07 × 100 comes out just above its whole number. */
const ROUNDING = 1e-9;

/** OS-CFAR's k, counted from 1 at the smallest reference cell. */
export function cfarRankOf(scenario: Pick<Scenario, "cfarRank" | "cfarCells">): number {
  return Math.ceil(scenario.cfarRank * scenario.cfarCells - ROUNDING);
}
