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

/**
 * Splits −ln P_DC into what unlimited power would win back and what it would not. For Swerling 1
 * these are Theorem 1's two exponents. For a steadier target, noise also costs the margin that
 * the clutter then takes. Probabilities under `floor` cannot be told apart.
 */
export function limitOf(
  scenario: Scenario,
  { pdc, noiseless, floor }: { pdc: number; noiseless: number; floor: number },
): Exclude<Limit, "neither"> {
  const costOf = (coverage: number) => -Math.log(Math.max(coverage, floor));
  const clutter = costOf(noiseless);
  const noise = Math.max(costOf(pdc) - clutter, costOf(noiseOnlyCoverage(scenario)));
  // The lesser cause still matters if it alone would halve P_DC.
  if (Math.min(noise, clutter) > Math.LN2) return "both";
  if (noise > DOMINANCE * clutter) return "noise";
  return clutter > DOMINANCE * noise ? "clutter" : "both";
}
