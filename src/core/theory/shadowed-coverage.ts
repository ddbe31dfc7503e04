import { sampledEvery } from "../math/interpolation.ts";
import type { CellWeights } from "../radar/cell-weights.ts";
import { linkBudget } from "../radar/link-budget.ts";
import { isOutOfReach } from "../radar/mount.ts";
import { TARGET_LAW } from "../scenario/model-options.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { ringDensityPerM2, clusterShares, type Shares } from "./clusters/exponents.ts";
import { coherentCoverageByGain } from "./coherent/coverage.ts";
import { gammaTailExponent, NOISE_EXPONENT } from "./incoherent-exponent.ts";
import { scattererFactor, swerling3Factor } from "./scatterer-factor.ts";
import { chanceBelow, gainLaw, gainRule, shadowedWeights } from "./shadow/law.ts";
import { meanOverGain, steadyOverGain } from "./shadow/target-average.ts";
import { shadowedClutterWithin } from "./steady-target.ts";

type OfStrength = (lnStrength: number) => number;

/** In nepers. Averaged over the law, a masking chance is smooth at these spacings. */
const SPACING = { area: 1, chance: 0.5, shares: 1.5 };

/** Stands in for 0 under a logarithm. */
const TINY = 1e-300;

/** ln ν ↦ Σ size · chance(ln ν + offset), from samples of its logarithm. */
function spreadChance(
  offsets: Float64Array,
  sizes: Float64Array,
  chance: OfStrength,
  spacing: number,
): OfStrength {
  const lnSum = sampledEvery(spacing, (lnStrength) => {
    let sum = TINY;
    for (let node = 0; node < sizes.length; node++)
      sum += sizes[node]! * chance(lnStrength + offsets[node]!);
    return Math.log(sum);
  });
  return (lnStrength) => Math.exp(lnSum(lnStrength));
}

function maskingArea({ lnWeights, areasM2 }: CellWeights, chance: OfStrength): OfStrength {
  return spreadChance(lnWeights, areasM2, chance, SPACING.area);
}

const UNCLUSTERED: Shares = { any: 1, several: 0, none: 1 };

/** A cluster's scatterers each draw their own gain, so each chance is averaged over the law first. */
function sharesByStrength(scenario: Scenario, chances: [OfStrength] | [OfStrength, OfStrength]) {
  if (scenario.clusterSize === 0) return () => UNCLUSTERED;
  const rule = gainRule(scenario);
  const spread = chances.map((chance) =>
    spreadChance(rule.lnGains, rule.chances, chance, SPACING.chance),
  ) as typeof chances;
  const known = new Map<number, Shares>();
  const sharesAt = (lnStrength: number): Shares => {
    if (!known.has(lnStrength)) known.set(lnStrength, clusterShares(scenario, lnStrength, spread));
    return known.get(lnStrength)!;
  };
  const lnAny = sampledEvery(SPACING.shares, (at) => Math.log(sharesAt(at).any));
  const several = sampledEvery(SPACING.shares, (at) => sharesAt(at).several / sharesAt(at).any);
  const lnNone = sampledEvery(SPACING.shares, (at) => Math.log(sharesAt(at).none + TINY));
  return (lnStrength: number): Shares => {
    const any = Math.exp(lnAny(lnStrength));
    const none = Math.min(1, Math.exp(lnNone(lnStrength)));
    return { any, several: any * Math.max(0, several(lnStrength)), none };
  };
}

/** The target's ln g ↦ P_DC, where powers add. Its gain divides both n₀ and ν. */
function incoherentByGain(scenario: Scenario): (lnGain: number) => number {
  const { lnNoiseTerm, lnClutterStrength } = linkBudget(scenario);
  const { weibullShape, clusterSize, clutterDensityPerM2 } = scenario;
  const density = clusterSize > 0 ? ringDensityPerM2(scenario) : clutterDensityPerM2;
  const weights = shadowedWeights(scenario);
  const chance = scattererFactor(weibullShape).oneMinusJ;
  const areaM2 = maskingArea(weights, chance);

  if (TARGET_LAW[scenario.targetModel] === "exponential") {
    const shares = sharesByStrength(scenario, [chance]);
    return (lnGain) => {
      const lnStrength = lnClutterStrength - lnGain;
      const clutter = density * areaM2(lnStrength) * shares(lnStrength).any;
      return Math.exp(-Math.exp(lnNoiseTerm - lnGain) - clutter);
    };
  }

  const chance3 = swerling3Factor(weibullShape).oneMinusJ;
  const area3M2 = maskingArea(weights, chance3);
  const shares = sharesByStrength(scenario, [chance, chance3]);
  return (lnGain) => {
    const lnStrength = lnClutterStrength + Math.LN2 - lnGain;
    const { any, several, none } = shares(lnStrength);
    const all = density * areaM2(lnStrength) * any;
    const alone = density * (areaM2(lnStrength) * several + area3M2(lnStrength) * none);
    const noise = 2 * Math.exp(lnNoiseTerm - lnGain);
    return Math.exp(-alone - gammaTailExponent(noise + Math.max(0, all - alone)));
  };
}

function coverageByGain(scenario: Scenario): (lnGain: number) => number {
  return scenario.clutterSum === "coherent"
    ? coherentCoverageByGain(scenario, shadowedWeights(scenario))
    : incoherentByGain(scenario);
}

const isSteady = ({ targetModel }: Scenario) => TARGET_LAW[targetModel] === "steady";

/** P_DC if the clutter cast its shadows but gave no echo. No P_DC with shadows is higher. */
export function shadowedNoiseCoverage(scenario: Scenario): number {
  if (isOutOfReach(scenario)) return 0;
  const { lnNoiseTerm } = linkBudget(scenario);
  if (isSteady(scenario)) return 1 - chanceBelow(gainLaw(scenario), lnNoiseTerm);
  const exponent = NOISE_EXPONENT[scenario.targetModel];
  return meanOverGain(gainRule(scenario), (lnGain) =>
    Math.exp(-exponent(Math.exp(lnNoiseTerm - lnGain))),
  );
}

/** P_DC with shadows, for a scenario that `hasFormula`. Ours. */
export function shadowedCoverage(scenario: Scenario): number {
  // Much of a scan lies where noise leaves the clutter nothing to take.
  if (shadowedNoiseCoverage(scenario) === 0) return 0;
  if (!isSteady(scenario)) return meanOverGain(gainRule(scenario), coverageByGain(scenario));
  const { lnNoiseTerm } = linkBudget(scenario);
  return steadyOverGain(gainLaw(scenario), lnNoiseTerm, shadowedClutterWithin(scenario));
}
