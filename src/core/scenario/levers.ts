import {
  acceptedRange,
  hasEffect,
  SOLVABLE_KEYS,
  whenUnused,
  type NumericKey,
  type Scenario,
  type ScenarioKey,
  type SolvableKey,
} from "./parameters.ts";
import type { Metric } from "./requirement.ts";

/** A numeric key that P_DC or P_D depends on. */
export type LeverKey = SolvableKey | "falseAlarmRate";

export const LEVER_KEYS: readonly LeverKey[] = [...SOLVABLE_KEYS, "falseAlarmRate"];

/** The keys that play no part in each metric. */
export const UNUSED_BY: Record<Metric, readonly ScenarioKey[]> = {
  pdc: ["looks", "detector", "cfarCells", "cfarRank", "falseAlarmRate", "requiredPd"],
  pd: ["thresholdRatio", "requiredPdc"],
};

/** These act on the clutter alone. A beam's shape sets no gain. */
export const CLUTTER_ONLY_KEYS: readonly ScenarioKey[] = [
  "clutterRcsM2",
  "weibullShape",
  "rcsConvention",
  "clutterSuppressionDb",
  "clutterSum",
  "clusterSize",
  "clusterSpreadM",
  "clutterSpreadMps",
  "windSpeedMps",
  "stabilityDb",
  "cellModel",
  "antenna",
  "beamwidthDeg",
  "arrayElements",
  "steeredElements",
];

/** Why a key cannot move the scenario's metric, in words that follow "has no effect". Null if it can. */
export function whyIdle(key: ScenarioKey, scenario: Scenario): string | null {
  if (UNUSED_BY[scenario.metric].includes(key))
    return scenario.metric === "pd" ? "on P_D" : "on P_DC";
  if (scenario.clutterDensityPerM2 === 0) {
    if (CLUTTER_ONLY_KEYS.includes(key)) return "without clutter";
    if (key === "bandwidthHz" && scenario.integrationTimeS !== null)
      return "with an integration time and no clutter";
  }
  return hasEffect(key, scenario) ? null : whenUnused(key);
}

export function isLever(key: ScenarioKey, scenario: Scenario): boolean {
  return whyIdle(key, scenario) === null;
}

/**
 * The part of a key's accepted range that a radar could have: a band is no wider than its carrier,
 * and a pulse no longer than its interval. Advice keeps within it.
 */
export function buildableRange(key: NumericKey, scenario: Scenario): { min: number; max: number } {
  const { min, max } = acceptedRange(key, scenario);
  const upTo = (limit: number) => ({ min, max: Math.max(min, Math.min(max, limit)) });
  const from = (limit: number) => ({ min: Math.min(max, Math.max(min, limit)), max });
  if (key === "bandwidthHz") return upTo(scenario.carrierHz);
  if (key === "carrierHz") return from(scenario.bandwidthHz);
  if (scenario.pulses === 1) return { min, max };
  if (key === "integrationTimeS") return upTo(scenario.pulseIntervalS);
  if (key === "pulseIntervalS") return from(scenario.integrationTimeS ?? min);
  return { min, max };
}
