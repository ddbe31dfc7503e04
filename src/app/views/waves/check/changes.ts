import { formatQuantity } from "../../../../core/scenario/format.ts";
import {
  changedKeys,
  PARAMETERS,
  type Scenario,
  type ScenarioKey,
} from "../../../../core/scenario/parameters.ts";

function describeValue(key: ScenarioKey, scenario: Scenario): string {
  const field = PARAMETERS[key];
  const value = scenario[key];
  if (field.kind === "choice") return field.options[String(value)] ?? String(value);
  return typeof value === "number" ? formatQuantity(value, field.unit) : (field.whenNull ?? "");
}

/** Each key of `scenario` that differs in `other`, with its own value: "bandwidth 200 MHz". */
export function describeDifferences(scenario: Scenario, other: Scenario): string[] {
  return changedKeys(scenario, other).map((key) => {
    const { label } = PARAMETERS[key];
    return `${label.charAt(0).toLowerCase()}${label.slice(1)} ${describeValue(key, scenario)}`;
  });
}
