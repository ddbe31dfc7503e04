import { clamp } from "../../math/spacing.ts";
import type { NumericKey, Scenario, ScenarioKey } from "../../scenario/parameters.ts";
import { withChanges } from "../../scenario/resolve.ts";
import type { PanelRequest } from "./types.ts";

/** The values still held once the request's releases are taken out. */
export function heldValues({ panel, released = [] }: PanelRequest): Partial<Scenario> {
  const isHeld = (key: ScenarioKey) => !released.includes(key) || panel.locked?.includes(key);
  const held = Object.entries(panel.held ?? {});
  return Object.fromEntries(held.filter(([key]) => isHeld(key as ScenarioKey)));
}

/** The scenario as a panel sees it: its held values applied and its limits kept. */
export function panelScenario(request: PanelRequest): Scenario {
  const scenario = { ...request.scenario, ...heldValues(request) };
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
