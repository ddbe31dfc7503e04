import type { Scenario } from "../scenario/parameters.ts";

/** Whether P_DC has a formula. A steady target in coherently summed clutter has to be simulated. */
export function hasFormula(scenario: Scenario): boolean {
  const { targetModel, clutterSum, clutterDensityPerM2 } = scenario;
  return clutterDensityPerM2 === 0 || targetModel !== "swerling0" || clutterSum !== "coherent";
}
