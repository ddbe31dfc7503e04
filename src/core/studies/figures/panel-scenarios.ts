import { clamp } from "../../math/spacing.ts";
import type { NumericKey, Scenario, ScenarioKey } from "../../scenario/parameters.ts";
import { withChanges } from "../../scenario/resolve.ts";
import type { PanelRequest } from "./types.ts";

/** The pinned values still in force once the request's releases are taken out. */
export function heldPins({ panel, unpinned = [] }: PanelRequest): Partial<Scenario> {
  const isHeld = (key: ScenarioKey) => !unpinned.includes(key) || panel.locked?.includes(key);
  const pins = Object.entries(panel.pinned ?? {});
  return Object.fromEntries(pins.filter(([key]) => isHeld(key as ScenarioKey)));
}

/** The scenario as a panel sees it: its pins applied and its limits kept. */
export function panelScenario(request: PanelRequest): Scenario {
  const scenario = { ...request.scenario, ...heldPins(request) };
  const limited: Partial<Scenario> = {};
  for (const [name, { min, max }] of Object.entries(request.panel.limits ?? {})) {
    const key = name as NumericKey;
    const value = scenario[key];
    if (value !== null) limited[key] = clamp(value, min, max);
  }
  return withChanges(scenario, limited);
}

/** The scenario of each of a panel's curves, in the order of its legend. */
export function seriesScenarios(request: PanelRequest): Scenario[] {
  const scenario = panelScenario(request);
  const { series } = request.panel;
  if (!series) return [scenario];
  return series.values.map((value) => withChanges(scenario, { [series.key]: value }));
}
