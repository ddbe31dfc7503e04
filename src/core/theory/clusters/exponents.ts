import { memoiseOn } from "../../math/memoise.ts";
import { ANTENNA_KEYS } from "../../radar/antenna.ts";
import { rangeCell, CELL_KEYS } from "../../radar/range-cell.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { maskingAreaM2, swerling3MaskingAreaM2 } from "../masking-area.ts";
import { scattererFactor, swerling3Factor } from "../scatterer-factor.ts";
import { visitCentres, type Chance } from "./centres.ts";
import type { ClusterGeometry } from "./panels.ts";

/**
 * A cluster centred at y holds on average m(y) scatterers that would each hide the target, and
 * Λ = (ρ/μ) ∫ (1 − e⁻ᵐ) dy. Since (ρ/μ) ∫ m dy is Poisson clutter's Λ, only the ratio of the two
 * integrals is computed here. Their errors largely cancel, and the Poisson limit is exact.
 */
export interface Shares {
  /** The mean of (1 − e⁻ᵐ) / m, weighted by m. */
  any: number;
  /** The mean of (1 − (1 + m) e⁻ᵐ) / m, weighted by m. */
  several: number;
  /** The mean of e⁻ᵐ, weighted by the same count with J₃ in place of J. */
  none: number;
}

/** Enough for the curves on screen to find their points again when the power or density moves. */
const SHARES_KEPT = 4000;

/** Below this m, the first terms of a series keep the digits that a difference would lose. */
const SMALL_COUNT = 1e-4;

/** The shares for one masking chance, and for Swerling 3's as well if it is given. */
export function clusterShares(
  scenario: ClusterGeometry,
  lnStrength: number,
  chances: [Chance] | [Chance, Chance],
): Shares {
  const { clusterSize } = scenario;
  const sums = { any: 0, several: 0, none: 0, weight: 0, weight3: 0 };
  visitCentres(scenario, lnStrength, chances, (chance, chance3, measure) => {
    if (chance <= 0) return;
    const count = clusterSize * chance;
    const none = Math.exp(-count);
    const several =
      count < SMALL_COUNT ? count * (1 / 2 - count / 3) : -Math.expm1(-count) / count - none;
    sums.weight += measure * chance;
    sums.any += measure * chance * (several + none);
    sums.several += measure * chance * several;
    sums.weight3 += measure * Math.max(0, chance3);
    sums.none += measure * Math.max(0, chance3) * none;
  });
  if (sums.weight === 0) return { any: 1, several: 0, none: 1 };
  return {
    any: sums.any / sums.weight,
    several: sums.several / sums.weight,
    none: sums.weight3 > 0 ? sums.none / sums.weight3 : 1,
  };
}

const sharesOf = memoiseOn(
  [...ANTENNA_KEYS, ...CELL_KEYS, "clusterSize", "clusterSpreadM"],
  (scenario: ClusterGeometry, shape: number, lnStrength: number, withSwerling3: boolean) => {
    const { oneMinusJ } = scattererFactor(shape);
    return clusterShares(
      scenario,
      lnStrength,
      withSwerling3 ? [oneMinusJ, swerling3Factor(shape).oneMinusJ] : [oneMinusJ],
    );
  },
  SHARES_KEPT,
);

/** Clusters need a real place, so `narrow` takes the ring of `exact`, which the far field can cut. */
export function ringDensityPerM2(scenario: Scenario): number {
  const { clutterDensityPerM2, cellModel } = scenario;
  if (cellModel !== "narrow") return clutterDensityPerM2;
  const ringM2 = rangeCell({ ...scenario, cellModel: "exact" }).areaM2;
  return (clutterDensityPerM2 * ringM2) / rangeCell(scenario).areaM2;
}

/** Λ of a Thomas process: −ln L(u) without the noise, where `lnStrength` is ln(u ν). */
export function clusteredExponent(scenario: Scenario, lnStrength: number): number {
  const { any } = sharesOf(scenario, scenario.weibullShape, lnStrength, false);
  return ringDensityPerM2(scenario) * maskingAreaM2(scenario, lnStrength) * any;
}

/** Λ, and Λ₃ = Λ − u dΛ/du: the mean number of clusters that would each hide a Swerling 3 target. */
export function clusteredSwerling3Exponents(scenario: Scenario, lnStrength: number) {
  const { any, several, none } = sharesOf(scenario, scenario.weibullShape, lnStrength, true);
  const areaM2 = maskingAreaM2(scenario, lnStrength);
  const area3M2 = swerling3MaskingAreaM2(scenario, lnStrength);
  const density = ringDensityPerM2(scenario);
  return { all: density * areaM2 * any, alone: density * (areaM2 * several + area3M2 * none) };
}
