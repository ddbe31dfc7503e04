import type { Scenario } from "../../core/scenario/parameters.ts";
import { saturationPowerDbm } from "../../core/theory/corollaries.ts";
import type { Cause, Losses } from "./split.ts";

export type Limit = Cause | "both" | "all" | "neither";

const CAUSES: readonly Cause[] = ["noise", "clutter", "shadow"];

/** From this P_DC up, nothing is said to limit it. */
export const AMPLE_COVERAGE = 0.99;

/** A cause goes unnamed if another costs over this many times as much. */
const DOMINANCE = 3;

/** So far past saturation, n₀ is 1e-17. */
const NOISELESS_MARGIN_DB = 150;

/** The same radar with unlimited power, which is outside the accepted range. */
export function withoutNoise(scenario: Scenario): Scenario {
  return { ...scenario, txPowerDbm: saturationPowerDbm(scenario) + NOISELESS_MARGIN_DB };
}

/** The causes that matter, by the split of the looks that the bar under the advice shows. */
export function causesOf(losses: Losses): Cause[] {
  const largest = Math.max(...Object.values(losses));
  return CAUSES.filter((cause) => losses[cause] > 0 && DOMINANCE * losses[cause] >= largest);
}

export function limitOf(causes: readonly Cause[]): Limit {
  return (["neither", causes[0], "both", "all"] as const)[causes.length]!;
}
