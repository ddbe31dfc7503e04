import { castsShadows } from "../clutter/blockers.ts";
import { ClutterscopeError } from "../errors.ts";
import { linkBudget } from "../radar/link-budget.ts";
import { isOutOfReach } from "../radar/mount.ts";
import { byTargetLaw, hasFormula, type TargetModel } from "../scenario/model-options.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { coherentCoverage } from "./coherent/coverage.ts";
import {
  clutterExponent,
  NOISE_EXPONENT,
  swerling1Exponent,
  swerling3Exponent,
  type Exponent,
} from "./incoherent-exponent.ts";
import { shadowedCoverage } from "./shadowed-coverage.ts";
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

function coverageInNoise(scenario: Scenario, lnNoiseTerm: number): number {
  if (isOutOfReach(scenario)) return 0;
  return Math.exp(-NOISE_EXPONENT[scenario.targetModel](Math.exp(lnNoiseTerm)));
}

/** P_DC of the scenario's target with the clutter taken away, and its shadows with it. */
export function noiseOnlyCoverage(scenario: Scenario): number {
  return coverageInNoise(scenario, linkBudget(scenario).lnNoiseTerm);
}

/** Null for a target whose P_DC needs a transform, and not only the integral over the cell. */
const INCOHERENT_EXPONENT: Record<TargetModel, Exponent | null> = byTargetLaw({
  steady: null,
  exponential: swerling1Exponent,
  gamma: swerling3Exponent,
});

/** The exponent of a model that needs only the integral over the cell. */
export function directExponent(scenario: Scenario): Exponent | null {
  const { targetModel, clutterSum } = scenario;
  if (castsShadows(scenario)) return null;
  return clutterSum === "incoherent" ? INCOHERENT_EXPONENT[targetModel] : null;
}

/** The formulas for models with no direct exponent. */
const BY_TRANSFORM: Record<Scenario["clutterSum"], (scenario: Scenario) => number> = {
  incoherent: steadyCoverage,
  coherent: coherentCoverage,
};

/** P_DC, the chance that the SCNR reaches the threshold, for any scenario that `hasFormula`. */
export function detectionCoverage(scenario: Scenario): number {
  if (!hasFormula(scenario)) {
    const message =
      "With any two of a Swerling 0 target, a coherent sum and clusters, P_DC has no formula: simulate it.";
    throw new ClutterscopeError("bad-input", message);
  }
  if (castsShadows(scenario)) return shadowedCoverage(scenario);
  const { lnNoiseTerm, lnClutterStrength } = linkBudget(scenario);
  const inNoise = coverageInNoise(scenario, lnNoiseTerm);
  // Much of a scan lies where noise leaves the clutter nothing to take.
  if (scenario.clutterDensityPerM2 === 0 || inNoise === 0) return inNoise;
  const exponent = directExponent(scenario);
  if (exponent) return Math.exp(-exponent(scenario, Math.exp(lnNoiseTerm), lnClutterStrength));
  return BY_TRANSFORM[scenario.clutterSum](scenario);
}
