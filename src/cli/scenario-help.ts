import { describeAccepted } from "../core/scenario/check-value.ts";
import {
  isAddedKey,
  PARAMETERS,
  SCENARIO_KEYS,
  type ScenarioKey,
} from "../core/scenario/parameters.ts";
import { section, type Row } from "./help-layout.ts";

/** One key as the help and the manual's table describe it. */
export function describeKey(key: ScenarioKey) {
  const parameter = PARAMETERS[key];
  const value = parameter.default;
  const needsExponent = typeof value === "number" && (value >= 1e5 || (value > 0 && value < 1e-3));
  const accepted = describeAccepted(parameter);
  return {
    label: isAddedKey(key) ? `${parameter.label} (ours)` : parameter.label,
    default: needsExponent ? value.toExponential().replace("+", "") : String(value),
    accepted: key === "targetRangeM" ? accepted.replace(/from \S+/, "from farFieldM") : accepted,
  };
}

export function scenarioKeysHelp(): string {
  const rows = SCENARIO_KEYS.map((key): Row => {
    const described = describeKey(key);
    return [`${key}=${described.default}`, `${described.label}: ${described.accepted}.`];
  });
  return section("Scenario keys, with their defaults. Those marked ours go beyond the paper", rows);
}
