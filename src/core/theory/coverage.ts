import { ClutterscopeError } from "../errors.ts";
import { linkBudget } from "../radar/link-budget.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { coherentCoverage } from "./coherent/coverage.ts";
import { hasFormula } from "./has-formula.ts";
import {
  clutterExponent,
  NOISE_COST,
  swerling1Cost,
  swerling3Cost,
  type Cost,
} from "./incoherent-cost.ts";
import { steadyCoverage } from "./steady-target.ts";

/** Theorem 1 as P_DC = exp(−noise − clutter). The exponents stay finite where P_DC underflows. */
export interface CoverageExponents {
  /** n₀. */
  noise: number;
  /** Λ: the mean number of scatterers that would each, alone, hide the target. */
  clutter: number;
}

/** Theorem 1's exponents: those of a Swerling 1 target and an incoherent sum, whatever is chosen. */
export function coverageExponents(scenario: Scenario): CoverageExponents {
  const { lnNoiseTerm, lnClutterStrength } = linkBudget(scenario);
  return { noise: Math.exp(lnNoiseTerm), clutter: clutterExponent(scenario, lnClutterStrength) };
}

function noiseTerm(scenario: Scenario): number {
  return Math.exp(linkBudget(scenario).lnNoiseTerm);
}

/** P_DC of the scenario's target with the clutter taken away. */
export function noiseOnlyCoverage(scenario: Scenario): number {
  return Math.exp(-NOISE_COST[scenario.targetModel](noiseTerm(scenario)));
}

/** The cost of a model that needs only the integral over the cell. The others need a transform. */
export function directCost({ targetModel, clutterSum }: Scenario): Cost | null {
  if (clutterSum === "coherent" || targetModel === "swerling0") return null;
  return targetModel === "swerling1" ? swerling1Cost : swerling3Cost;
}

/** P_DC, the chance that the SCNR reaches the threshold, for any scenario that `hasFormula`. */
export function detectionCoverage(scenario: Scenario): number {
  if (!hasFormula(scenario)) {
    const message =
      "With any two of a Swerling 0 target, a coherent sum and clusters, P_DC has no formula: simulate it.";
    throw new ClutterscopeError("bad-input", message);
  }
  const inNoise = noiseOnlyCoverage(scenario);
  // Much of a scan lies where noise leaves the clutter nothing to take.
  if (scenario.clutterDensityPerM2 === 0 || inNoise === 0) return inNoise;
  const cost = directCost(scenario);
  if (cost) return Math.exp(-cost(scenario, noiseTerm(scenario)));
  return scenario.clutterSum === "coherent" ? coherentCoverage(scenario) : steadyCoverage(scenario);
}
