import { hasFormula, followsTheorem2, isSlowFormula } from "../../scenario/model-options.ts";
import type { NumericKey, Scenario } from "../../scenario/parameters.ts";

/** One P_DC takes well under a millisecond, some milliseconds, or a whole simulation. */
export type Cost = "quick" | "slow" | "simulated";

export function coverageCost(scenario: Scenario): Cost {
  if (!hasFormula(scenario)) return "simulated";
  return isSlowFormula(scenario) ? "slow" : "quick";
}

/** For each key that can leave out a part of the model or make it cheap, a value that does not. */
const SWITCHED_ON: Partial<Record<NumericKey, number>> = {
  clutterDensityPerM2: 1,
  clusterSize: 1,
  clutterWidthM: 0.01,
  weibullShape: 1.5,
  looks: 100,
  pulses: 2,
  steeredElements: 2,
  elevationBeamwidthDeg: 30,
};

/** The scenario to judge by when `keys` vary, since they may bring in clutter, clusters and the like. */
export function whileVarying(scenario: Scenario, keys: readonly NumericKey[]): Scenario {
  const varied = { ...scenario };
  for (const key of keys) {
    const value = SWITCHED_ON[key];
    if (value !== undefined) varied[key] = Math.max(value, varied[key] ?? value);
  }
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
