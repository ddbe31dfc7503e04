import { create } from "zustand";
import { changedKeys, type Scenario } from "../../core/scenario/parameters.ts";
import { presetOf } from "../../core/scenario/presets.ts";
import { useScenario } from "./document-store.ts";

const useLastNamed = create<{ last?: { name: string; scenario: Scenario } }>(() => ({}));

/** Notes the name under which a scenario was saved or opened. */
export function noteName(name: string, scenario: Scenario): void {
  useLastNamed.setState({ last: { name, scenario } });
}

/** The name of the scenario on show, for as long as it is just what was saved, opened or preset. */
export function useScenarioName(): string | undefined {
  const scenario = useScenario();
  const last = useLastNamed((state) => state.last);
  if (last?.name && changedKeys(scenario, last.scenario).length === 0) return last.name;
  return changedKeys(scenario).length === 0 ? undefined : presetOf(scenario)?.name;
}
