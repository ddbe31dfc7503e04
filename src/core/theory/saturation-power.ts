import { LN_PER_DB } from "../math/decibels.ts";
import { linkBudget } from "../radar/link-budget.ts";
import type { Scenario } from "../scenario/parameters.ts";

/** Corollary 1.3, equation (21): P_max = 100 n₀ P, where noise costs only a factor exp(−0.01). */
export function saturationPowerDbm(scenario: Scenario): number {
  return scenario.txPowerDbm + (Math.log(100) + linkBudget(scenario).lnNoiseTerm) / LN_PER_DB;
}
