import gamma from "@stdlib/math-base-special-gamma";
import { BOLTZMANN } from "../math/constants.ts";
import { LN_PER_DB } from "../math/decibels.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { lnPathGain, type LnPathGain } from "./path-gain.ts";

const DBM_PER_WATT = 30;

/** Natural logarithms, with powers in watts. */
export interface LinkBudget {
  /** The target's mean echo, S = P H(r_t) σ_t. */
  lnSignal: number;
  /** N = k T BW. */
  lnNoise: number;
  /** n₀ = γ N / S. */
  lnNoiseTerm: number;
  /** ν = γ s / σ_t: one scatterer against the target, both at the same range. */
  lnClutterStrength: number;
}

/** The Weibull scale s of equation (4), in m². */
export function clutterScaleM2(
  scenario: Pick<Scenario, "clutterRcsM2" | "weibullShape" | "rcsConvention">,
): number {
  const { clutterRcsM2, weibullShape, rcsConvention } = scenario;
  return rcsConvention === "mean" ? clutterRcsM2 / gamma(1 + 1 / weibullShape) : clutterRcsM2;
}

export function linkBudget(
  scenario: Scenario,
  lnGain: LnPathGain = lnPathGain(scenario),
): LinkBudget {
  const { txPowerDbm, targetRangeM, targetRcsM2, thresholdRatio } = scenario;
  const lnPower = (txPowerDbm - DBM_PER_WATT) * LN_PER_DB;
  const lnSignal = lnPower + lnGain(targetRangeM) + Math.log(targetRcsM2);
  const lnNoise = Math.log(BOLTZMANN * scenario.noiseTempK * scenario.bandwidthHz);
  return {
    lnSignal,
    lnNoise,
    lnNoiseTerm: Math.log(thresholdRatio) + lnNoise - lnSignal,
    lnClutterStrength: Math.log((thresholdRatio * clutterScaleM2(scenario)) / targetRcsM2),
  };
}
