import { castsShadows } from "../../core/clutter/blockers.ts";
import { clamp } from "../../core/math/spacing.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { noiseOnlyCoverage } from "../../core/theory/coverage.ts";
import { shadowedNoiseCoverage } from "../../core/theory/shadowed-coverage.ts";

export type Cause = "noise" | "clutter" | "shadow";

/** The shares of all looks that each cause loses. With P_DC they add up to 1. */
export type Losses = Record<Cause, number>;

/** P_DC with the clutter's shadows but not its echoes: the most that any suppression could give. */
export function suppressedCoverage(scenario: Scenario): number {
  if (!castsShadows(scenario)) return noiseOnlyCoverage(scenario);
  return clamp(shadowedNoiseCoverage(scenario), 0, 1);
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
