import type { Scenario } from "../scenario/parameters.ts";

/**
 * Whether P_DC has a formula. There is one for a steady target, for a coherent sum and for clusters,
 * but any two of them together have to be simulated.
 */
export function hasFormula(scenario: Scenario): boolean {
  const { targetModel, clutterSum, clusterSize, clutterDensityPerM2 } = scenario;
  const hardParts = [targetModel === "swerling0", clutterSum === "coherent", clusterSize > 0];
  return clutterDensityPerM2 === 0 || hardParts.filter(Boolean).length < 2;
}

/**
 * Whether a layout's P_DC is exp(−n₀) times one factor for each scatterer, and so the mean over
 * layouts is exp(−n₀) exp(−Λ).
 */
export function isProductOfFactors({ targetModel, clutterSum }: Scenario): boolean {
  return targetModel === "swerling1" && clutterSum === "incoherent";
}
