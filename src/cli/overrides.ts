import { plainValue } from "../core/document/plain-values.ts";
import { ClutterscopeError } from "../core/errors.ts";
import { checkValue, describeAccepted, quote, unknownKey } from "../core/scenario/check-value.ts";
import type { FieldValue } from "../core/quantity/field.ts";
import {
  isScenarioKey,
  PARAMETERS,
  SCENARIO_KEYS,
  type Scenario,
  type ScenarioKey,
} from "../core/scenario/parameters.ts";
import { parseQuantity } from "../core/quantity/parse-quantity.ts";
import { usageError } from "./arguments.ts";

/** One value of a key, as a plain number or as a number box would take it. */
export function readValue(key: ScenarioKey, text: string): FieldValue {
  const field = PARAMETERS[key];
  const plain = plainValue(text);
  // An empty value is most often a shell variable that was never set, so it must not mean null.
  if (field.kind === "choice" || typeof plain !== "string" || text === "") {
    return checkValue(key, field, plain);
  }
  const parsed = parseQuantity(text, field);
  if (parsed.ok) return parsed.value;
  const message = `${key} is ${quote(text)}, but must be ${describeAccepted(field)}. ${parsed.message}`;
  throw new ClutterscopeError("bad-value", message, key);
}

/** The keys that `--set KEY=VALUE` gives. Of two for one key, the later wins. */
export function readOverrides(assignments: readonly string[]): Partial<Scenario> {
  const entries = assignments.map((assignment): [ScenarioKey, FieldValue] => {
    const equals = assignment.indexOf("=");
    if (equals < 1) {
      throw usageError(`--set takes KEY=VALUE, such as targetRangeM=20, not ${quote(assignment)}.`);
    }
    const key = assignment.slice(0, equals).trim();
    if (!isScenarioKey(key)) throw unknownKey(key, SCENARIO_KEYS);
    return [key, readValue(key, assignment.slice(equals + 1).trim())];
  });
  return Object.fromEntries(entries);
}
