import { linkBudget } from "../radar/link-budget.ts";
import { byTargetLaw } from "../scenario/model-options.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { clusteredExponent, clusteredSwerling3Exponents } from "./clusters/exponents.ts";
import { maskingAreaM2, swerling3MaskingAreaM2 } from "./masking-area.ts";

/**
 * An exponent is −ln P_DC, which stays finite where P_DC underflows, and keeps its digits where P_DC
 * rounds to 1. Each takes n₀ apart from the scenario, so that a search can leave the noise out.
 * A caller that already has the link budget passes ln ν, to save computing it again.
 */
export type Exponent = (scenario: Scenario, noiseTerm: number, lnStrength?: number) => number;

const lnStrengthOf = (scenario: Scenario) => linkBudget(scenario).lnClutterStrength;

/** Λ of Theorem 1, or its counterpart for clusters. */
export function clutterExponent(scenario: Scenario, lnStrength: number): number {
  if (scenario.clusterSize > 0) return clusteredExponent(scenario, lnStrength);
  return scenario.clutterDensityPerM2 * maskingAreaM2(scenario, lnStrength);
}

/** Theorem 1, equation (7). */
export const swerling1Exponent: Exponent = (
  scenario,
  noiseTerm,
  lnStrength = lnStrengthOf(scenario),
) => noiseTerm + clutterExponent(scenario, lnStrength);

/** −ln((1 + x) e⁻ˣ), by its series where the difference would cancel. */
export function gammaTailExponent(x: number): number {
  if (x < 1e-3) return x * x * (1 / 2 - x * (1 / 3 - x * (1 / 4 - x / 5)));
  return x === Infinity ? x : x - Math.log1p(x);
}

export function swerling3Exponents(scenario: Scenario, lnStrength: number) {
  if (scenario.clusterSize > 0) return clusteredSwerling3Exponents(scenario, lnStrength);
  const alone = scenario.clutterDensityPerM2 * swerling3MaskingAreaM2(scenario, lnStrength);
  return { all: clutterExponent(scenario, lnStrength), alone };
}

/**
 * Ours: L(2) − 2L′(2) = exp(−Λ₃) (1 + x) exp(−x), where x = 2n₀ + Λ − Λ₃. Both exponents are taken
 * at 2ν, Λ with J and Λ₃ with J₃.
 */
export const swerling3Exponent: Exponent = (
  scenario,
  noiseTerm,
  lnStrength = lnStrengthOf(scenario),
) => {
  const { all, alone } = swerling3Exponents(scenario, lnStrength + Math.LN2);
  const jointly = Math.max(0, all - alone);
  return alone + gammaTailExponent(2 * noiseTerm + jointly);
};

/** n₀ ↦ −ln P_DC with no clutter: the chance that the echo, over its mean, reaches n₀. */
export const NOISE_EXPONENT = byTargetLaw<(noiseTerm: number) => number>({
  steady: (noiseTerm) => (noiseTerm <= 1 ? 0 : Infinity),
  exponential: (noiseTerm) => noiseTerm,
  gamma: (noiseTerm) => gammaTailExponent(2 * noiseTerm),
});
