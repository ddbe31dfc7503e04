import { SPEED_OF_LIGHT } from "../math/constants.ts";
import { minimise } from "../math/search.ts";
import { clamp } from "../math/spacing.ts";
import { linkBudget } from "../radar/link-budget.ts";
import { PARAMETERS, type Scenario } from "../scenario/parameters.ts";
import { MASKING_AREA } from "./coverage.ts";

const LN_NARROWEST = Math.log(PARAMETERS.bandwidthHz.min);
const LN_WIDEST = Math.log(PARAMETERS.bandwidthHz.max);

/** The scan's step in ln BW. A longer one could step over one of two neighbouring peaks. */
const STRIDE = 0.2;

/** A peak must beat both edges by this share of −ln P_DC, or it may be only rounding error. */
const LEAST_GAIN = 1e-12;

/** Theorem 2, equation (24), as BW √(Λ / n₀): the band at which noise and clutter cost the same. */
function lnTheorem2(scenario: Scenario): number {
  const { bandwidthHz, clutterDensityPerM2 } = scenario;
  const { lnNoiseTerm, lnClutterStrength } = linkBudget(scenario);
  const areaM2 = MASKING_AREA.narrow(scenario, lnClutterStrength)(bandwidthHz);
  const lnClutter = Math.log(clutterDensityPerM2) + Math.log(areaM2);
  return Math.log(bandwidthHz) + (lnClutter - lnNoiseTerm) / 2;
}

/** The two parts of −ln P_DC against ln BW. Noise only rises with it, and clutter only falls. */
function costsOf(scenario: Scenario) {
  const { lnNoiseTerm, lnClutterStrength } = linkBudget(scenario);
  const lnNoisePerHz = lnNoiseTerm - Math.log(scenario.bandwidthHz);
  const maskingArea = MASKING_AREA[scenario.cellModel](scenario, lnClutterStrength);
  const noise = (lnBandwidth: number) => Math.exp(lnNoisePerHz + lnBandwidth);
  const clutter = (lnBandwidth: number) =>
    scenario.clutterDensityPerM2 * maskingArea(Math.exp(lnBandwidth));
  const total = (lnBandwidth: number) => noise(lnBandwidth) + clutter(lnBandwidth);
  return { noise, clutter, total };
}

function searchForOptimum(scenario: Scenario): number | null {
  const { noise, clutter, total } = costsOf(scenario);

  // Where either part alone costs more than Theorem 2's band does, no better band can lie.
  const guess = clamp(lnTheorem2(scenario), LN_NARROWEST, LN_WIDEST);
  const costToBeat = total(guess);
  let [low, high] = [guess, guess];
  while (low > LN_NARROWEST && clutter(low) <= costToBeat) low = Math.max(LN_NARROWEST, low - 1);
  while (high < LN_WIDEST && noise(high) <= costToBeat) high = Math.min(LN_WIDEST, high + 1);

  // The curve has a corner where the cell meets the far field, often with a peak on each side.
  const corner = Math.log(SPEED_OF_LIGHT / (4 * (scenario.targetRangeM - scenario.farFieldM)));
  const bounds = corner > low && corner < high ? [low, corner, high] : [low, high];
  const best = bounds
    .slice(1)
    .map((end, index) => minimise(total, bounds[index]!, end, STRIDE))
    .reduce((least, dip) => (dip.value < least.value ? dip : least));

  const edges = [low, high].filter((end) => end === LN_NARROWEST || end === LN_WIDEST);
  const beatsEdges = edges.every((edge) => best.value < total(edge) * (1 - LEAST_GAIN));
  return beatsEdges ? Math.exp(best.x) : null;
}

/**
 * The bandwidth that maximises P_DC. It is null with no clutter, and where the search that the
 * exact cell needs ends at an edge of the accepted range.
 */
export function optimumBandwidthHz(scenario: Scenario): number | null {
  if (scenario.clutterDensityPerM2 === 0) return null;
  if (scenario.cellModel === "narrow") return Math.exp(lnTheorem2(scenario));
  return searchForOptimum(scenario);
}
