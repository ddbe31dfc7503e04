import { PLAN_KEYS } from "../../core/scenario/needs.ts";
import { GROUPS } from "../../core/scenario/parameter.ts";
import { formatFieldValue } from "../../core/quantity/format.ts";
import {
  hasEffect,
  PARAMETERS,
  SCENARIO_KEYS,
  type Scenario,
  type ScenarioKey,
} from "../../core/scenario/parameters.ts";

const DIGITS_TO_TRY = [3, 4, 6, 9, 12, 15];
const NOT_USED = "not used";

const KEYS_BY_GROUP = GROUPS.flatMap((group) =>
  SCENARIO_KEYS.filter((key) => PARAMETERS[key].group === group && !PLAN_KEYS.includes(key)),
);

export interface Difference {
  key: ScenarioKey;
  /** One for each scenario. `differs` compares it with the first. */
  cells: { text: string; differs: boolean }[];
}

export function inWords(key: ScenarioKey, scenario: Scenario, digits: number): string {
  if (!hasEffect(key, scenario)) return NOT_USED;
  return formatFieldValue(PARAMETERS[key], scenario[key], digits);
}

/** The parameters in which scenarios differ, each with the digits that it takes to show that. */
export function differencesOf(scenarios: readonly Scenario[]): Difference[] {
  return KEYS_BY_GROUP.flatMap((key) => {
    const values = scenarios.map((each) => (hasEffect(key, each) ? each[key] : NOT_USED));
    const distinct = new Set(values).size;
    if (distinct < 2) return [];
    let texts: string[] = [];
    for (const digits of DIGITS_TO_TRY) {
      texts = scenarios.map((scenario) => inWords(key, scenario, digits));
      if (new Set(texts).size === distinct) break;
    }
    return {
      key,
      cells: texts.map((text, index) => ({ text, differs: values[index] !== values[0] })),
    };
  });
}
