import gamma from "@stdlib/math-base-special-gamma";
import { BOLTZMANN } from "../math/constants.ts";
import { DBM_PER_WATT, LN_PER_DB } from "../math/decibels.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { lnPathGain, type LnPathGain } from "./path-gain.ts";

/** Natural logarithms, with powers in watts. */
export interface LinkBudget {
  /** The target's mean echo, S = P G_tx G_rx H(r_t) σ_t / L. */
  lnSignal: number;
  /** N = k T F BW / G_p. With an integration time, its inverse stands for BW. */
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

/** The band that lets noise in. */
function noiseBandwidthHz({ bandwidthHz, integrationTimeS }: Scenario): number {
  return integrationTimeS === null ? bandwidthHz : 1 / integrationTimeS;
}

export function linkBudget(
  scenario: Scenario,
  lnGain: LnPathGain = lnPathGain(scenario),
): LinkBudget {
  const { txPowerDbm, targetRangeM, targetRcsM2, thresholdRatio } = scenario;
  const gainsDb = scenario.txGainDbi + scenario.rxGainDbi - scenario.lossDb;
  const lnPower = (txPowerDbm - DBM_PER_WATT + gainsDb) * LN_PER_DB;
  const lnSignal = lnPower + lnGain(targetRangeM) + Math.log(targetRcsM2);
  const lnThermalNoise = Math.log(BOLTZMANN * scenario.noiseTempK * noiseBandwidthHz(scenario));
  const lnNoise = lnThermalNoise + (scenario.noiseFigureDb - scenario.processingGainDb) * LN_PER_DB;
  const lnUnsuppressed = Math.log((thresholdRatio * clutterScaleM2(scenario)) / targetRcsM2);
  return {
    lnSignal,
    lnNoise,
    lnNoiseTerm: Math.log(thresholdRatio) + lnNoise - lnSignal,
    lnClutterStrength: lnUnsuppressed - scenario.clutterSuppressionDb * LN_PER_DB,
  };
}
