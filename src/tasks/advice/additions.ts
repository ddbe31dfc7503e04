import {
  changedKeys,
  hasEffect,
  isAddedKey,
  PARAMETERS,
  type Scenario,
  type ScenarioKey,
} from "../../core/scenario/parameters.ts";

/** The keys that take a scenario's P_DC beyond the paper's model. */
export function additionsInUse(scenario: Scenario): ScenarioKey[] {
  return changedKeys(scenario).filter((key) => {
    if (key === "cellModel") return scenario.cellModel === "gaussian";
    return isAddedKey(key) && hasEffect(key, scenario) && PARAMETERS[key].group !== "Requirement";
  });
}
