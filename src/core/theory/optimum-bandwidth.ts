import { castsShadows } from "../clutter/blockers.ts";
import { minimise, type SearchEffort } from "../math/search.ts";
import { clamp } from "../math/spacing.ts";
import { LN_PER_DB } from "../math/units.ts";
import { linkBudget } from "../radar/link-budget.ts";
import { isOutOfReach } from "../radar/mount.ts";
import { nearestEchoM, cellReachM } from "../radar/range-cell.ts";
import { hasFormula, followsTheorem2, TARGET_LAW } from "../scenario/model-options.ts";
import { PARAMETERS, type Scenario } from "../scenario/parameters.ts";
import { detectionCoverage, directExponent } from "./coverage.ts";
import { NOISE_EXPONENT, type Exponent } from "./incoherent-exponent.ts";
import { maskingAreaM2 } from "./masking-area.ts";
import { shadowedNoiseCoverage } from "./shadowed-coverage.ts";

const LN_NARROWEST = Math.log(PARAMETERS.bandwidthHz.min);
const LN_WIDEST = Math.log(PARAMETERS.bandwidthHz.max);

/** The exponent of a P_DC that has underflowed. */
const HOPELESS = -Math.log(Number.MIN_VALUE);

interface Search extends SearchEffort {
  /** The scan's step in ln BW. A longer one could step over one of two neighbouring peaks. */
  stride: number;
  /** What a peak's exponent must be under to beat an edge's by more than the method's own error. */
  toBeat: (edgeExponent: number) => number;
  /** From this exponent up, one band cannot be told from another. */
  ceiling: number;
}

const DIRECT_SEARCH: Search = {
  stride: 0.2,
  toBeat: (exponent) => exponent * (1 - 1e-12),
  ceiling: Infinity,
};

/** A transform takes far longer than one integral, and is rougher. */
const TRANSFORM_SEARCH: Search = {
  stride: 0.4,
  tolerance: 1e-4,
  dips: 2,
  toBeat: (exponent) => exponent - 1e-9,
  ceiling: HOPELESS,
};

/** The law of the gain is good to about five digits. */
const SHADOW_SEARCH: Search = {
  ...TRANSFORM_SEARCH,
  toBeat: (exponent) => exponent * (1 - 1e-5) - 1e-9,
};

/** The integral over clusters is good to about five digits. */
const CLUSTER_SEARCH: Search = {
  stride: 0.3,
  tolerance: 1e-4,
  dips: 2,
  toBeat: (exponent) => exponent * (1 - 1e-9),
  ceiling: Infinity,
};

/** A steady target is lost outright past n₀ = 1, so its search stops this far short, in ln BW. */
const CLIFF_MARGIN = 1e-6;

/** Stands in for no noise at all, which no transmitted power can give. */
const MIN_NOISE_TERM = 1e-300;

const transformExponent: Exponent = (scenario, noiseTerm) => {
  const lnExcess = linkBudget(scenario).lnNoiseTerm - Math.log(Math.max(noiseTerm, MIN_NOISE_TERM));
  const txPowerDbm = scenario.txPowerDbm + lnExcess / LN_PER_DB;
  return Math.min(HOPELESS, -Math.log(detectionCoverage({ ...scenario, txPowerDbm })));
};

/** Theorem 2, equation (24), as BW √(Λ / n₀): the band at which the two exponents are equal. */
function lnTheorem2(scenario: Scenario): number {
  const { bandwidthHz, clutterDensityPerM2 } = scenario;
  const { lnNoiseTerm, lnClutterStrength } = linkBudget(scenario);
  const areaM2 = maskingAreaM2({ ...scenario, cellModel: "narrow" }, lnClutterStrength);
  const lnClutter = Math.log(clutterDensityPerM2) + Math.log(areaM2);
  return Math.log(bandwidthHz) + (lnClutter - lnNoiseTerm) / 2;
}

/** The curve has a corner where the exact ring meets its nearest range, often with a peak on each side. */
function lnCorners(scenario: Scenario): number[] {
  const { cellModel, clusterSize } = scenario;
  if (cellModel === "gaussian" || (cellModel === "narrow" && clusterSize === 0)) return [];
  const { bandwidthHz, targetRangeM } = scenario;
  const roomM = targetRangeM - nearestEchoM(scenario);
  return [Math.log((bandwidthHz * cellReachM(scenario).outwardsM) / roomM)];
}

function searchForOptimum(scenario: Scenario, exponent: Exponent, search: Search): number | null {
  const lnNoisePerHz = linkBudget(scenario).lnNoiseTerm - Math.log(scenario.bandwidthHz);
  const noiseTerm = (lnBand: number) => Math.exp(lnNoisePerHz + lnBand);
  const withBand = (lnBand: number) => ({ ...scenario, bandwidthHz: Math.exp(lnBand) });
  const isShadowed = castsShadows(scenario);
  const noise = (lnBand: number) =>
    isShadowed
      ? -Math.log(shadowedNoiseCoverage(withBand(lnBand)))
      : NOISE_EXPONENT[scenario.targetModel](noiseTerm(lnBand));
  const clutter = (lnBand: number) => exponent(withBand(lnBand), 0);
  const total = (lnBand: number) => exponent(withBand(lnBand), noiseTerm(lnBand));

  const steady = TARGET_LAW[scenario.targetModel] === "steady";
  const cliff = steady ? -lnNoisePerHz - CLIFF_MARGIN : Infinity;
  // An edge's ripple can lift a shadowed target over the noise, so its cliff is only a step down.
  const widest = isShadowed ? LN_WIDEST : Math.min(LN_WIDEST, cliff);
  if (widest <= LN_NARROWEST || noise(LN_NARROWEST) >= search.ceiling) return null;

  // Noise only rises with the band, and clutter only falls. So where either alone has a larger
  // exponent than Theorem 2's band, no better band can lie.
  const guess = clamp(Math.min(lnTheorem2(scenario), cliff), LN_NARROWEST, widest);
  const exponentToBeat = total(guess);
  let [low, high] = [guess, guess];
  while (low > LN_NARROWEST && clutter(low) <= exponentToBeat)
    low = Math.max(LN_NARROWEST, low - 1);
  while (high < widest && noise(high) <= exponentToBeat) high = Math.min(widest, high + 1);

  const corners = [...lnCorners(scenario), cliff].sort((one, other) => one - other);
  const bounds = [low, ...corners.filter((at) => at > low && at < high), high];
  const best = bounds
    .slice(1)
    .map((end, index) => minimise(total, bounds[index]!, end, search.stride, search))
    .reduce((least, dip) => (dip.value < least.value ? dip : least));

  const edges = [low, high].filter((end) => end === LN_NARROWEST || end === LN_WIDEST);
  const beatsEdges = edges.every((edge) => best.value < search.toBeat(total(edge)));
  return beatsEdges ? Math.exp(best.x) : null;
}

/**
 * The bandwidth that maximises P_DC. It is null with no clutter, with an integration time, where
 * P_DC has no formula, out of reach, and where a search ends at an edge of the accepted range.
 */
export function optimumBandwidthHz(scenario: Scenario): number | null {
  const { clutterDensityPerM2, integrationTimeS } = scenario;
  if (clutterDensityPerM2 === 0 || integrationTimeS !== null || !hasFormula(scenario)) return null;
  if (isOutOfReach(scenario)) return null;
  if (castsShadows(scenario)) return searchForOptimum(scenario, transformExponent, SHADOW_SEARCH);
  const exponent = directExponent(scenario);
  if (!exponent) return searchForOptimum(scenario, transformExponent, TRANSFORM_SEARCH);
  if (scenario.clusterSize > 0) return searchForOptimum(scenario, exponent, CLUSTER_SEARCH);
  if (!followsTheorem2(scenario)) return searchForOptimum(scenario, exponent, DIRECT_SEARCH);
  // Heavy attenuation can put Theorem 2's band below the smallest number there is.
  return Math.exp(lnTheorem2(scenario)) || null;
}
