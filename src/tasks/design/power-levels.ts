import gamma from "@stdlib/math-base-special-gamma";
import { DBM_PER_WATT, LN_PER_DB, toDecibels } from "../../core/math/decibels.ts";
import { cellWeights } from "../../core/radar/cell-weights.ts";
import { linkBudget } from "../../core/radar/link-budget.ts";
import { lnPathGain } from "../../core/radar/path-gain.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";

/** What a link budget holds beyond the scenario's own decibels. */
export interface PowerLevels {
  eirpDbm: number;
  /** H(r_t) without the attenuation. */
  spreadingDb: number;
  attenuationDb: number;
  targetRcsDb: number;
  echoDbm: number;
  /** k T BW, or k T over the integration time. */
  thermalNoiseDbm: number;
  noiseDbm: number;
  /** The cell's mean clutter power, after suppression. Null with no clutter. */
  meanClutterDbm: number | null;
}

/** Campbell's theorem: the mean of Σ w σ is ρ E[σ] ∬ w r dr dθ. Here it is over σ_t, in dB. */
function clutterOverEchoDb(scenario: Scenario, lnClutterStrength: number): number {
  const { lnWeights, areasM2 } = cellWeights(scenario);
  // With attenuation, the near edge of a wide cell can outweigh the target beyond any double.
  const lnHeaviest = Math.max(...lnWeights);
  const areaM2 = areasM2.reduce(
    (sum, area, node) => sum + area * Math.exp(lnWeights[node]! - lnHeaviest),
    0,
  );
  const { clutterDensityPerM2, weibullShape, thresholdRatio } = scenario;
  const meanCount = clutterDensityPerM2 * areaM2 * gamma(1 + 1 / weibullShape);
  return (lnClutterStrength + lnHeaviest) / LN_PER_DB + toDecibels(meanCount / thresholdRatio);
}

export function powerLevels(scenario: Scenario): PowerLevels {
  const { targetRangeM, noiseFigureDb, processingGainDb } = scenario;
  const { lnSignal, lnNoise, lnClutterStrength } = linkBudget(scenario);
  const echoDbm = lnSignal / LN_PER_DB + DBM_PER_WATT;
  const noiseDbm = lnNoise / LN_PER_DB + DBM_PER_WATT;
  const meanClutterDbm = echoDbm + clutterOverEchoDb(scenario, lnClutterStrength);
  return {
    eirpDbm: scenario.txPowerDbm + scenario.txGainDbi,
    spreadingDb: lnPathGain({ ...scenario, attenuationDbPerM: 0 })(targetRangeM) / LN_PER_DB,
    attenuationDb: -2 * scenario.attenuationDbPerM * targetRangeM,
    targetRcsDb: toDecibels(scenario.targetRcsM2),
    echoDbm,
    thermalNoiseDbm: noiseDbm - noiseFigureDb + processingGainDb,
    noiseDbm,
    meanClutterDbm: Number.isFinite(meanClutterDbm) ? meanClutterDbm : null,
  };
}
