import gamma from "@stdlib/math-base-special-gamma";
import { LN_PER_DB, toDecibels } from "../math/units.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { cellWeights } from "./cell-weights.ts";

/** Campbell's theorem: the mean of Σ w σ is ρ E[σ] ∬ w r dr dθ. Here it is over σ_t, in dB. */
export function clutterOverEchoDb(scenario: Scenario, lnClutterStrength: number): number {
  const { lnWeights, areasM2 } = cellWeights(scenario);
  // Scale by the largest weight, which can overflow a double in a wide cell with attenuation.
  const lnHeaviest = Math.max(...lnWeights);
  const areaM2 = areasM2.reduce(
    (sum, area, node) => sum + area * Math.exp(lnWeights[node]! - lnHeaviest),
    0,
  );
  const { clutterDensityPerM2, weibullShape, thresholdRatio } = scenario;
  const meanCount = clutterDensityPerM2 * areaM2 * gamma(1 + 1 / weibullShape);
  return (lnClutterStrength + lnHeaviest) / LN_PER_DB + toDecibels(meanCount / thresholdRatio);
}
