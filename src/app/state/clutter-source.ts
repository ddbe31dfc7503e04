import { SCENARIO_KEYS, type Scenario, type ScenarioKey } from "../../core/scenario/parameters.ts";
import { changeScenario, changeSettings, useScenario, useSetting } from "./document-store.ts";

/** A survey, and the scenario's keys that still have the values taken from it. */
export interface ClutterSource {
  name: string;
  keys: ScenarioKey[];
  /** Whether only some of its points have an RCS. */
  isRcsPartial: boolean;
}

const NAME = "name:";
const PARTIAL = "rcs:partial";
const MAX_NAME_LENGTH = 80;

/** Gives the scenario a survey's clutter, and notes where it came from. */
export function applyClutter(clutter: Partial<Scenario>, name: string, isRcsPartial: boolean) {
  const words = Object.entries(clutter).map(([key, value]) => `${key}:${String(value)}`);
  // A link joins the words with commas.
  const plainName = name.replace(/[,\s]+/g, " ");
  words.push(NAME + Array.from(plainName).slice(0, MAX_NAME_LENGTH).join("").trim());
  if (isRcsPartial) words.push(PARTIAL);
  changeScenario(clutter);
  changeSettings({ "site.applied": words.sort() });
}

export function clutterSource(words: readonly string[], scenario: Scenario): ClutterSource | null {
  const keys = SCENARIO_KEYS.filter((key) => words.includes(`${key}:${String(scenario[key])}`));
  if (!keys.includes("clutterDensityPerM2") && !keys.includes("clutterRcsM2")) return null;
  const name = words.find((word) => word.startsWith(NAME))?.slice(NAME.length) ?? "";
  return { name, keys, isRcsPartial: words.includes(PARTIAL) };
}

export function useClutterSource(): ClutterSource | null {
  return clutterSource(useSetting("site.applied"), useScenario());
}
