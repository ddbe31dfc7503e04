import { clamp } from "../math/spacing.ts";
import { PLAN_KEYS } from "./needs.ts";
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

/** The keys that play no part in each metric, for one target on the beam's axis. */
export const UNUSED_BY: Record<Metric, readonly ScenarioKey[]> = {
  pdc: ["looks", "detector", "cfarCells", "cfarRank", "falseAlarmRate", "requiredPd", ...PLAN_KEYS],
  pd: ["thresholdRatio", "requiredPdc", ...PLAN_KEYS],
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
  "clutterWidthM",
  "clutterHeightM",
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
  if (PLAN_KEYS.includes(key)) return "outside a site's plan";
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
 * The part of a key's accepted range that a radar could have. A band is no wider than its carrier,
 * and a pulse is no shorter than its band allows and no longer than its interval.
 */
export function buildableRange(key: NumericKey, scenario: Scenario): { min: number; max: number } {
  const { bandwidthHz, carrierHz, integrationTimeS, pulses, pulseIntervalS } = scenario;
  const limits: Partial<Record<NumericKey, [least: number, most: number]>> = {
    bandwidthHz: [1 / (integrationTimeS ?? Infinity), carrierHz],
    carrierHz: [bandwidthHz, Infinity],
    integrationTimeS: [1 / bandwidthHz, pulses > 1 ? pulseIntervalS : Infinity],
    pulseIntervalS: [integrationTimeS ?? 1 / bandwidthHz, Infinity],
  };
  const accepted = acceptedRange(key, scenario);
  const [least, most] = limits[key] ?? [-Infinity, Infinity];
  const max = clamp(most, accepted.min, accepted.max);
  return { min: clamp(least, accepted.min, max), max };
}
