import { PLAN_KEYS } from "../../core/scenario/needs.ts";
import {
  changedKeys,
  hasEffect,
  isAddedKey,
  PARAMETERS,
  type Scenario,
  type ScenarioKey,
} from "../../core/scenario/parameters.ts";

/** The keys that take a scenario's metric beyond the paper's model. */
export function additionsInUse(scenario: Scenario): ScenarioKey[] {
  return changedKeys(scenario).filter((key) => {
    if (PLAN_KEYS.includes(key)) return false;
    if (key === "cellModel") return scenario.cellModel === "gaussian";
    const { group } = PARAMETERS[key];
    const bears = group === "Detector" ? scenario.metric === "pd" : group !== "Requirement";
    return isAddedKey(key) && hasEffect(key, scenario) && bears;
  });
}
