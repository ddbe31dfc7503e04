import type { Scenario } from "../../core/scenario/parameters.ts";
import { noiseOnlyCoverage } from "../../core/theory/coverage.ts";
import { saturationPowerDbm } from "../../core/theory/corollaries.ts";

export type Limit = "noise" | "clutter" | "both" | "neither";

/** From this P_DC up, nothing is said to limit it. */
export const AMPLE_COVERAGE = 0.99;

/** One cause must cost this many times the other to be named alone. */
const DOMINANCE = 3;

/** So far past saturation, n₀ is 1e-17. */
const NOISELESS_MARGIN_DB = 150;

/** The same radar with unlimited power, which is outside the accepted range. */
export function withoutNoise(scenario: Scenario): Scenario {
  return { ...scenario, txPowerDbm: saturationPowerDbm(scenario) + NOISELESS_MARGIN_DB };
}

/** As in the bar under the advice, noise has the looks that it would lose alone, and clutter the rest. */
export function limitOf(scenario: Scenario, pdc: number): Exclude<Limit, "neither"> {
  const inNoise = noiseOnlyCoverage(scenario);
  const [noise, clutter] = [1 - inNoise, inNoise - pdc];
  if (noise > DOMINANCE * clutter) return "noise";
  return clutter > DOMINANCE * noise ? "clutter" : "both";
}
