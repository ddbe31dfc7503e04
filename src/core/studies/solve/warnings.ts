import type { Warning } from "../../errors.ts";
import { NEEDS } from "../../scenario/needs.ts";
import { hasEffect, type NumericKey, type Scenario } from "../../scenario/parameters.ts";

export function unusedKeyWarnings(key: NumericKey, scenario: Scenario): Warning[] {
  const need = NEEDS[key];
  if (!need || hasEffect(key, scenario)) return [];
  const message = `${key} has no effect unless ${need.key} is ${need.values}.`;
  return [{ code: "key-not-used", message }];
}
