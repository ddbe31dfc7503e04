import { antiderivative } from "../math/quadrature.ts";
import { linkBudget } from "../radar/link-budget.ts";
import { rangeCellWidthM } from "../radar/range-cell.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { scattererFactor } from "./scatterer-factor.ts";

/** How far ln(ν w) may move within one panel of the range integral. More is quicker, and coarser. */
const NEPERS_PER_PANEL = 2;

/** Theorem 1 as P_DC = exp(−noise − clutter). The exponents stay finite where P_DC underflows. */
export interface CoverageExponents {
  /** n₀. */
  noise: number;
  /** Λ: the mean number of scatterers that would each, alone, hide the target. */
  clutter: number;
}

/** ∬ (1 − J(ν w)) r dr dθ: the cell's area, each part weighted by its power to hide the target. */
type MaskingArea = (bandwidthHz: number) => number;

/** Theorem 1 gives every scatterer the target's range, so w = 1. */
function narrowMaskingArea(scenario: Scenario, lnStrength: number): MaskingArea {
  const oneMinusJ = scattererFactor(scenario.weibullShape).oneMinusJ(lnStrength);
  const circumferenceM = 2 * Math.PI * scenario.targetRangeM;
  return (bandwidthHz) => circumferenceM * rangeCellWidthM(bandwidthHz) * oneMinusJ;
}

/** Equation (12), over u = ln(r / r_t), since a wide cell spans many decades of range. */
function exactMaskingArea(scenario: Scenario, lnStrength: number): MaskingArea {
  const { targetRangeM, farFieldM } = scenario;
  const { oneMinusJ } = scattererFactor(scenario.weibullShape);

  // By equation (3) a scatterer's weight is w = exp(−2q u), and r dr = r_t² exp(2u) du.
  const falloff = 2 * scenario.pathLossExponent;
  const integrand = (u: number) => oneMinusJ(lnStrength - falloff * u) * Math.exp(2 * u);
  const integralTo = antiderivative(integrand, NEPERS_PER_PANEL / falloff);

  return (bandwidthHz) => {
    const halfWidthM = rangeCellWidthM(bandwidthHz) / 2;
    const inner = Math.log1p(-Math.min(halfWidthM, targetRangeM - farFieldM) / targetRangeM);
    const outer = Math.log1p(halfWidthM / targetRangeM);
    return 2 * Math.PI * targetRangeM ** 2 * (integralTo(outer) - integralTo(inner));
  };
}

/** For each cell model, in m². It takes the bandwidth last, so that a search can share the rest. */
export const MASKING_AREA = { narrow: narrowMaskingArea, exact: exactMaskingArea };

export function coverageExponents(scenario: Scenario): CoverageExponents {
  const { lnNoiseTerm, lnClutterStrength } = linkBudget(scenario);
  const maskingArea = MASKING_AREA[scenario.cellModel](scenario, lnClutterStrength);
  return {
    noise: Math.exp(lnNoiseTerm),
    clutter: scenario.clutterDensityPerM2 * maskingArea(scenario.bandwidthHz),
  };
}

/** Theorem 1, equation (7): P_DC, the chance that the SCNR reaches the threshold. */
export function detectionCoverage(scenario: Scenario): number {
  const { noise, clutter } = coverageExponents(scenario);
  return Math.exp(-noise - clutter);
}
