import { castsShadows } from "../../core/clutter/blockers.ts";
import { linkBudget } from "../../core/radar/link-budget.ts";
import { isOutOfReach } from "../../core/radar/mount.ts";
import { TARGET_LAW } from "../../core/scenario/model-options.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { noiseOnlyCoverage } from "../../core/theory/coverage.ts";
import { NOISE_EXPONENT } from "../../core/theory/incoherent-exponent.ts";
import { chanceBelow, gainLaw, gainRule } from "../../core/theory/shadow/law.ts";

export type Cause = "noise" | "clutter" | "shadow";

/** The shares of all looks that each cause loses. With P_DC they add up to 1. */
export type Losses = Record<Cause, number>;

/** P_DC with the clutter's shadows but not its echoes: the most that any suppression could give. */
export function suppressedCoverage(scenario: Scenario): number {
  if (!castsShadows(scenario) || isOutOfReach(scenario)) return noiseOnlyCoverage(scenario);
  const { lnNoiseTerm } = linkBudget(scenario);
  const { targetModel } = scenario;
  if (TARGET_LAW[targetModel] === "steady")
    return Math.max(0, 1 - chanceBelow(gainLaw(scenario), lnNoiseTerm));
  const { lnGains, chances } = gainRule(scenario);
  const clearing = (lnGain: number) =>
    Math.exp(-NOISE_EXPONENT[targetModel](Math.exp(Math.min(700, lnNoiseTerm - lnGain))));
  const mean = lnGains.reduce((sum, lnGain, index) => sum + chances[index]! * clearing(lnGain), 0);
  return Math.min(1, Math.max(0, mean));
}

/**
 * Noise has the looks that it would lose alone, shadow those that it then pushes under the noise,
 * and clutter the rest. Edges can also brighten a faint target, and that is credited to the noise.
 */
export function lossesOf(scenario: Scenario, pdc: number): Losses {
  const suppressed = castsShadows(scenario)
    ? Math.max(pdc, suppressedCoverage(scenario))
    : noiseOnlyCoverage(scenario);
  const clearOfNoise = Math.max(suppressed, noiseOnlyCoverage(scenario));
  return {
    noise: 1 - clearOfNoise,
    shadow: clearOfNoise - suppressed,
    clutter: Math.max(0, suppressed - pdc),
  };
}
