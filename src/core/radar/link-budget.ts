import gamma from "@stdlib/math-base-special-gamma";
import { BOLTZMANN, DBM_PER_WATT, LN_PER_DB } from "../math/units.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { termsOf, type BudgetTerm } from "./budget-terms.ts";
import { lnPathGain, type LnPathGain } from "./path-gain.ts";

/** Natural logarithms, with powers in watts. */
export interface LinkBudget {
  /** The target's mean echo, S = P H(r_t) σ_t, with the transmitter's and receiver's terms. */
  lnSignal: number;
  /** N = k T BW, with the noise terms. With an integration time, its inverse stands for BW. */
  lnNoise: number;
  /** n₀ = γ N / S. */
  lnNoiseTerm: number;
  /** ν = γ s / σ_t, after suppression: one scatterer against the target, both at the same place. */
  lnClutterStrength: number;
}

/** The Weibull scale s of equation (4), in m², before any suppression. */
export function clutterScaleM2(
  scenario: Pick<Scenario, "clutterRcsM2" | "weibullShape" | "rcsConvention">,
): number {
  const { clutterRcsM2, weibullShape, rcsConvention } = scenario;
  return rcsConvention === "mean" ? clutterRcsM2 / gamma(1 + 1 / weibullShape) : clutterRcsM2;
}

const ECHO_TERMS = termsOf("transmitter", "receiver");
const NOISE_TERMS = termsOf("noise");
const SUPPRESSION_TERMS = termsOf("suppression");

function totalDb(terms: readonly BudgetTerm[], scenario: Scenario): number {
  let total = 0;
  for (const term of terms) total += term.sign * term.decibels(scenario);
  return total;
}

/** The clutter suppression from all causes. Read this, not the scenario's key. */
export function totalSuppressionDb(scenario: Scenario): number {
  return totalDb(SUPPRESSION_TERMS, scenario);
}

export function lnThermalNoise({ noiseTempK, bandwidthHz, integrationTimeS }: Scenario): number {
  const noiseBandwidthHz = integrationTimeS === null ? bandwidthHz : 1 / integrationTimeS;
  return Math.log(BOLTZMANN * noiseTempK * noiseBandwidthHz);
}

export function linkBudget(
  scenario: Scenario,
  lnGain: LnPathGain = lnPathGain(scenario),
): LinkBudget {
  const { txPowerDbm, targetRangeM, targetRcsM2, thresholdRatio } = scenario;
  const lnPower = (txPowerDbm - DBM_PER_WATT + totalDb(ECHO_TERMS, scenario)) * LN_PER_DB;
  const lnSignal = lnPower + lnGain(targetRangeM) + Math.log(targetRcsM2);
  const lnNoise = lnThermalNoise(scenario) + totalDb(NOISE_TERMS, scenario) * LN_PER_DB;
  const lnUnsuppressed = Math.log((thresholdRatio * clutterScaleM2(scenario)) / targetRcsM2);
  return {
    lnSignal,
    lnNoise,
    lnNoiseTerm: Math.log(thresholdRatio) + lnNoise - lnSignal,
    lnClutterStrength: lnUnsuppressed - totalSuppressionDb(scenario) * LN_PER_DB,
  };
}
