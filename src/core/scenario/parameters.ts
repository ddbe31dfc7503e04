import { defaultsOf, type NumberField, type ValuesOf } from "../quantity/field.ts";
import { ANTENNA_PARAMETERS } from "./antenna-parameters.ts";
import { DETECTOR_PARAMETERS } from "./detector-parameters.ts";
import { NEEDS, PLAN_KEYS } from "./needs.ts";
import { PAPER_PARAMETERS } from "./paper-parameters.ts";
import { type Parameter } from "./parameter.ts";
import { RADIO_PARAMETERS } from "./radio-parameters.ts";
import { SCENE_PARAMETERS } from "./scene-parameters.ts";

/** Our additions, for real radars. Every default leaves the paper's model unchanged. */
const ADDED_PARAMETERS = {
  ...ANTENNA_PARAMETERS,
  ...RADIO_PARAMETERS,
  ...SCENE_PARAMETERS,
  ...DETECTOR_PARAMETERS,
};

/** Every scenario key. Validation, sliders, links, the command's help and the docs come from here. */
const table = { ...PAPER_PARAMETERS, ...ADDED_PARAMETERS };

export type Scenario = ValuesOf<typeof table>;
export type ScenarioKey = keyof Scenario;

/** A scenario as a caller gives it: every key is optional. */
export type ScenarioInput = Partial<Scenario> & { v?: number };

export type NumericKey = {
  [Key in ScenarioKey]: (typeof table)[Key]["kind"] extends "number" ? Key : never;
}[ScenarioKey];

export const PARAMETERS: Record<ScenarioKey, Parameter> & Record<NumericKey, NumberField> = table;
export const SCENARIO_KEYS = Object.keys(table) as ScenarioKey[];
export const NUMERIC_KEYS = SCENARIO_KEYS.filter(isNumericKey);
export const DEFAULT_SCENARIO: Readonly<Scenario> = Object.freeze(defaultsOf(table));

export function isScenarioKey(key: string): key is ScenarioKey {
  return Object.hasOwn(table, key);
}

export function isNumericKey(key: string): key is NumericKey {
  return isScenarioKey(key) && table[key].kind === "number";
}

/** The range of one key that is accepted with the rest of the scenario as it stands. */
export function acceptedRange(key: NumericKey, scenario: Scenario): { min: number; max: number } {
  const { min, max } = PARAMETERS[key];
  if (key === "targetRangeM") return { min: scenario.farFieldM, max };
  if (key === "farFieldM") return { min, max: Math.min(max, scenario.targetRangeM) };
  return { min, max };
}

/** The keys of a scenario that differ from those of another, by default the defaults. */
export function changedKeys(scenario: Scenario, from: Scenario = DEFAULT_SCENARIO): ScenarioKey[] {
  return SCENARIO_KEYS.filter((key) => scenario[key] !== from[key]);
}

/** Whether a key is one of our additions to the paper's model. */
export function isAddedKey(key: ScenarioKey): boolean {
  return Object.hasOwn(ADDED_PARAMETERS, key);
}

/** False for a key that the scenario's choices leave unused, such as an isotropic antenna's beam. */
export function hasEffect(key: ScenarioKey, scenario: Scenario): boolean {
  return NEEDS[key]?.isMet(scenario) ?? true;
}

/** A key's label as it reads inside a sentence. */
export function labelInSentence(key: ScenarioKey): string {
  return PARAMETERS[key].label.replace(/^(?!Weibull|CFAR)./, (first) => first.toLowerCase());
}

/** When a key that can be left unused is so, in words that follow "has no effect". */
export function whenUnused(key: ScenarioKey): string {
  return NEEDS[key]?.unmet ?? "";
}

/** Every numeric key but those of the requirement and of a plan, on which P_DC does not depend. */
export type SolvableKey = Exclude<
  NumericKey,
  "requiredPdc" | "requiredPd" | "falseAlarmRate" | "scanSectorDeg"
>;

export const SOLVABLE_KEYS = NUMERIC_KEYS.filter(
  (key): key is SolvableKey => PARAMETERS[key].group !== "Requirement" && !PLAN_KEYS.includes(key),
);
