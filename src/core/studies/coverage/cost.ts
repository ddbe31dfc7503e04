import { hasFormula, followsTheorem2, isSlowFormula } from "../../scenario/model-options.ts";
import type { NumericKey, Scenario } from "../../scenario/parameters.ts";

/** One P_DC takes well under a millisecond, some milliseconds, or a whole simulation. */
export type Cost = "quick" | "slow" | "simulated";

export function coverageCost(scenario: Scenario): Cost {
  if (!hasFormula(scenario)) return "simulated";
  return isSlowFormula(scenario) ? "slow" : "quick";
}

/** At 0 these leave out a costly part of the model. */
const SWITCHING_KEYS: readonly NumericKey[] = ["clutterDensityPerM2", "clusterSize"];

/** The scenario to judge by when `keys` vary, since they may bring in clutter or clusters. */
export function whileVarying(scenario: Scenario, keys: readonly NumericKey[]): Scenario {
  const varied = { ...scenario };
  for (const key of SWITCHING_KEYS) if (keys.includes(key)) varied[key] ||= 1;
  // At 1 these leave out the steered beam and the Doppler filter.
  for (const key of ["steeredElements", "pulses"] as const)
    if (keys.includes(key)) varied[key] = Math.max(2, varied[key]);
  return varied;
}

/**
 * One optimum bandwidth takes microseconds, or a search over about a hundred quick or slow values
 * of P_DC. Where the model rules an optimum out, that is known at once.
 */
export function optimumCost(scenario: Scenario): "quick" | "search" | "slow-search" {
  const cost = coverageCost(scenario);
  if (cost === "simulated" || scenario.integrationTimeS !== null) return "quick";
  if (cost === "slow") return "slow-search";
  return followsTheorem2(scenario) ? "quick" : "search";
}
