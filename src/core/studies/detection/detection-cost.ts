import { castsShadows } from "../../clutter/blockers.ts";
import type { Scenario } from "../../scenario/parameters.ts";

/** Above this many looks, the laws in clutter need so many points that one P_D is slow. */
const MAX_QUICK_LOOKS = 16;

/** Whether one threshold on one look serves every layout, which has a formula in all but shadowed clusters. */
export function isSingleFixedLook({ detector, looks }: Scenario): boolean {
  return detector === "fixed" && looks === 1;
}

/** What one P_D takes: a few milliseconds at most, tens of them or more, or a simulation. */
export function detectionCost(scenario: Scenario): "quick" | "slow" | "simulated" {
  const { clutterDensityPerM2, weibullShape, clusterSize, looks } = scenario;
  if (clutterDensityPerM2 === 0) return "quick";
  if (clusterSize > 0 && castsShadows(scenario)) return "simulated";
  if (weibullShape !== 1 || clusterSize > 0)
    return isSingleFixedLook(scenario) ? "slow" : "simulated";
  return looks > MAX_QUICK_LOOKS ? "slow" : "quick";
}
