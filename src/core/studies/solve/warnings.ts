import type { Warning } from "../../errors.ts";
import {
  hasEffect,
  PARAMETERS,
  type NumericKey,
  type Scenario,
} from "../../scenario/parameters.ts";

export function unusedKeyWarnings(key: NumericKey, scenario: Scenario): Warning[] {
  const { needs } = PARAMETERS[key];
  if (!needs || hasEffect(key, scenario)) return [];
  const message = `${key} has no effect unless ${needs.key} is ${needs.values?.join(" or ") ?? "above 0"}.`;
  return [{ code: "key-not-used", message }];
}
