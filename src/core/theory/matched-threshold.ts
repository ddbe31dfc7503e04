import { SPEED_OF_LIGHT } from "../math/constants.ts";
import { linkBudget } from "../radar/link-budget.ts";
import { hasMatchedThreshold } from "../scenario/model-options.ts";
import type { Scenario } from "../scenario/parameters.ts";

/**
 * Corollary 2.1, equation (28): γ = π ρ c r_t S / (N BW). At this threshold the scenario's
 * bandwidth is the optimum one, if J ≈ 0. It does not maximise P_DC, which only falls as γ rises.
 * It is null with a beam or an integration time, which the corollary does not cover.
 */
export function matchedThreshold(scenario: Scenario): number | null {
  if (!hasMatchedThreshold(scenario) || scenario.integrationTimeS !== null) return null;
  const { clutterDensityPerM2, targetRangeM, bandwidthHz } = scenario;
  const { lnSignal, lnNoise } = linkBudget(scenario);
  const scatterers = (Math.PI * clutterDensityPerM2 * SPEED_OF_LIGHT * targetRangeM) / bandwidthHz;
  return scatterers * Math.exp(lnSignal - lnNoise);
}
