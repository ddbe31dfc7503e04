import type { Scenario } from "./parameters.ts";

/** The result that a requirement is about. */
export type Metric = Scenario["metric"];

/** The scenario key that holds each metric's least value. */
export const REQUIRED_KEYS = { pdc: "requiredPdc", pd: "requiredPd" } as const;

/** A design passes on P_D only while its actual false-alarm rate is within this factor of its own. */
export const MAX_RATE_FACTOR = 10;

export interface Requirement {
  key: Metric;
  required: number;
}

export function requirementOf(scenario: Scenario): Requirement {
  return { key: scenario.metric, required: scenario[REQUIRED_KEYS[scenario.metric]] };
}

/** What a scenario gives for its metric. Null is unknown, and P_DC has no false-alarm rate. */
export interface MetricValue {
  value: number | null;
  actualFalseAlarmRate: number | null;
}

export function hasTooManyFalseAlarms(scenario: Scenario, actualRate: number | null): boolean {
  return actualRate !== null && actualRate > MAX_RATE_FACTOR * scenario.falseAlarmRate;
}

/** `false-alarms` fails too: P_D is enough, but only with too many false alarms. */
export type Verdict = "passes" | "fails" | "false-alarms" | "unknown";

export function verdictOf(scenario: Scenario, found: MetricValue): Verdict {
  const { key, required } = requirementOf(scenario);
  if (found.value === null) return "unknown";
  if (found.value < required) return "fails";
  if (key === "pdc") return "passes";
  if (found.actualFalseAlarmRate === null) return "unknown";
  return hasTooManyFalseAlarms(scenario, found.actualFalseAlarmRate) ? "false-alarms" : "passes";
}
