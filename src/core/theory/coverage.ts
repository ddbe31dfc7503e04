import { integrate } from "../math/quadrature.ts";
import { linkBudget } from "../radar/link-budget.ts";
import { rangeCell, rangeCellWidthM } from "../radar/range-cell.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { scattererFactor } from "./scatterer-factor.ts";

/** How far ln(ν w) may move within one panel of the range integral. At 2 it is good to 1e-10. */
const NEPERS_PER_PANEL = 2;

/** Theorem 1 as P_DC = exp(−noise − clutter). The exponents stay finite where P_DC underflows. */
export interface CoverageExponents {
  /** n₀. */
  noise: number;
  /** Λ: the mean number of scatterers that would each, alone, hide the target. */
  clutter: number;
}

/** Equation (12), over u = ln(r / r_t), since a wide cell spans many decades of range. */
function exactMaskingAreaM2(scenario: Scenario, lnStrength: number): number {
  const { targetRangeM, farFieldM } = scenario;
  const { oneMinusJ } = scattererFactor(scenario.weibullShape);
  const halfWidthM = rangeCellWidthM(scenario.bandwidthHz) / 2;
  const inner = Math.log1p(-Math.min(halfWidthM, targetRangeM - farFieldM) / targetRangeM);
  const outer = Math.log1p(halfWidthM / targetRangeM);

  // By equation (3) a scatterer's weight is w = exp(−2q u), and r dr = r_t² exp(2u) du.
  const falloff = 2 * scenario.pathLossExponent;
  const integrand = (u: number) => oneMinusJ(lnStrength - falloff * u) * Math.exp(2 * u);
  const integral = integrate(integrand, inner, outer, NEPERS_PER_PANEL / falloff);
  return 2 * Math.PI * targetRangeM ** 2 * integral;
}

/** ∬ (1 − J(ν w)) r dr dθ: the cell's area, each part weighted by its power to hide the target. */
export function maskingAreaM2(scenario: Scenario, lnStrength: number): number {
  if (scenario.cellModel === "exact") return exactMaskingAreaM2(scenario, lnStrength);
  return rangeCell(scenario).areaM2 * scattererFactor(scenario.weibullShape).oneMinusJ(lnStrength);
}

export function coverageExponents(scenario: Scenario): CoverageExponents {
  const { lnNoiseTerm, lnClutterStrength } = linkBudget(scenario);
  return {
    noise: Math.exp(lnNoiseTerm),
    clutter: scenario.clutterDensityPerM2 * maskingAreaM2(scenario, lnClutterStrength),
  };
}

/** Theorem 1, equation (7): P_DC, the chance that the SCNR reaches the threshold. */
export function detectionCoverage(scenario: Scenario): number {
  const { noise, clutter } = coverageExponents(scenario);
  return Math.exp(-noise - clutter);
}
