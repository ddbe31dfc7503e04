import { LN_PER_DB } from "../../math/units.ts";
import { dopplerGainDb, dopplerImprovementDb } from "../../radar/doppler.ts";
import { linkBudget } from "../../radar/link-budget.ts";
import { rangeCellWidthM } from "../../radar/range-cell.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import type { ResultKey } from "../../scenario/results.ts";
import { detectionCoverage } from "../../theory/coverage.ts";
import { matchedThreshold, saturationPowerDbm } from "../../theory/corollaries.ts";
import { optimumBandwidthHz } from "../../theory/optimum-bandwidth.ts";
import { scattererFactor } from "../../theory/scatterer-factor.ts";

function j(scenario: Scenario): number {
  return scattererFactor(scenario.weibullShape).j(linkBudget(scenario).lnClutterStrength);
}

function snrDb(scenario: Scenario): number {
  const { lnSignal, lnNoise } = linkBudget(scenario);
  return (lnSignal - lnNoise) / LN_PER_DB;
}

/**
 * Each result on its own, for a checked scenario, so that a curve pays only for what it plots.
 * `pdc` needs a model that has a formula.
 */
export const RESULT_FORMULAS = {
  pdc: detectionCoverage,
  j,
  snrDb,
  dopplerGainDb,
  dopplerImprovementDb,
  rangeCellM: (scenario) => rangeCellWidthM(scenario.bandwidthHz),
  saturationPowerDbm: (scenario) =>
    scenario.clutterWidthM > 0 ? null : saturationPowerDbm(scenario),
  optimumBandwidthHz,
  matchedThreshold,
} satisfies Record<ResultKey, (scenario: Scenario) => number | null>;
