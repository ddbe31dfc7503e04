import type { Scenario } from "../../scenario/parameters.ts";
import { hasFormula } from "../../theory/has-formula.ts";

/** One P_DC takes microseconds, about a millisecond, or a whole simulation. */
export type Cost = "quick" | "slow" | "simulated";

export function coverageCost(scenario: Scenario): Cost {
  if (!hasFormula(scenario)) return "simulated";
  const isSlow = scenario.clutterSum === "coherent" || scenario.targetModel === "swerling0";
  return isSlow ? "slow" : "quick";
}

/** Whether Theorem 2 gives the optimum bandwidth, with no search. */
export function followsTheorem2({ cellModel, targetModel, clutterSum }: Scenario): boolean {
  return cellModel === "narrow" && targetModel === "swerling1" && clutterSum === "incoherent";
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
