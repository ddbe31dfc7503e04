import type { Warning } from "../../errors.ts";
import { UNUSED_BY, whyIdle } from "../../scenario/levers.ts";
import { NEEDS } from "../../scenario/needs.ts";
import { hasEffect, type NumericKey, type Scenario } from "../../scenario/parameters.ts";

export function unusedKeyWarnings(key: NumericKey, scenario: Scenario): Warning[] {
  if (UNUSED_BY[scenario.metric].includes(key)) {
    const message = `${key} has no effect ${whyIdle(key, scenario)}.`;
    return [{ code: "key-not-used", message }];
  }
  const need = NEEDS[key];
  if (!need || hasEffect(key, scenario)) return [];
  const message = `${key} has no effect unless ${need.key} is ${need.values}.`;
  return [{ code: "key-not-used", message }];
}
