import { isClustered } from "../clutter/cluster-sampler.ts";
import { linkBudget } from "../radar/link-budget.ts";
import { isOutOfReach } from "../radar/mount.ts";
import { isProductOfFactors } from "../scenario/model-options.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { weightHistogram } from "./compound-poisson/cell.ts";
import { fixedSumDistribution } from "./compound-poisson/fixed-jumps.ts";
import { scattererFactor } from "./scatterer-factor.ts";

/** A sum of many terms falls this short of 1 by rounding alone, which a readout would show. */
const ROUNDING = 1e-13;

/** ln(ν w) ↦ −ln J(ν w): the nepers that one scatterer takes from its layout's P_DC. */
export function scattererLoss(shape: number): (lnStrength: number) => number {
  const { j, oneMinusJ } = scattererFactor(shape);
  return (lnStrength) =>
    lnStrength < 0 ? -Math.log1p(-oneMinusJ(lnStrength)) : -Math.log(j(lnStrength));
}

/**
 * A required coverage ↦ the share of layouts whose own P_DC reaches it: the meta distribution. Ours.
 * Rising requirements share most of the work, so ask for a curve in that order.
 *
 * A layout's P_DC is exp(−n₀) Π J(ν w), so minus its logarithm is n₀ plus a compound-Poisson sum.
 * That needs Poisson clutter: it is null for clusters, which have to be simulated.
 */
export function siteDistribution(scenario: Scenario): ((requiredPdc: number) => number) | null {
  if (!isProductOfFactors(scenario) || isClustered(scenario)) return null;
  if (isOutOfReach(scenario)) return () => 0;
  const { lnNoiseTerm, lnClutterStrength } = linkBudget(scenario);
  const lossNepers = scattererLoss(scenario.weibullShape);
  const { lnWeights, areasM2 } = weightHistogram(scenario);

  const clutterWithin = fixedSumDistribution({
    sizes: lnWeights.map((lnWeight) => lossNepers(lnClutterStrength + lnWeight)),
    counts: areasM2.map((areaM2) => areaM2 * scenario.clutterDensityPerM2),
  });

  return (requiredPdc) => {
    const roomNepers = -Math.log(requiredPdc) - Math.exp(lnNoiseTerm);
    if (roomNepers <= 0) return 0;
    const share = scenario.clutterDensityPerM2 === 0 ? 1 : clutterWithin(roomNepers);
    return share > 1 - ROUNDING ? 1 : share;
  };
}

/** The share of layouts that reach `requiredPdc`. Null where `siteDistribution` is. */
export function siteFraction(scenario: Scenario): number | null {
  return siteDistribution(scenario)?.(scenario.requiredPdc) ?? null;
}
