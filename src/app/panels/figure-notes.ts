import type { Warning } from "../../core/errors.ts";
import { isNumericKey, PARAMETERS } from "../../core/scenario/parameters.ts";
import { heldValues, panelScenario } from "../../core/studies/figures/panel-scenarios.ts";
import type { PanelRequest } from "../../core/studies/figures/types.ts";
import { midSentence } from "../plot/chart/describe-plot.ts";
import type { Note } from "../plot/export/types.ts";
import { useDocument } from "../state/document-store.ts";
import { equationOf } from "./chart-data.ts";
import { differencesOf } from "./differences.ts";

/** A pin's name is its user's text, so what follows it names parameters in words. */
function pinNotes(request: PanelRequest): Note[] {
  if (request.panel.hybrid) return [];
  const current = panelScenario(request);
  return useDocument.getState().pins.flatMap(({ name, scenario }) => {
    const pinned = panelScenario({ ...request, scenario });
    const differences = differencesOf([pinned, current]).map(
      ({ key, cells }) => `${midSentence(PARAMETERS[key].label)} ${cells[0]?.text ?? ""}`,
    );
    return differences.length > 0
      ? { name: `${name}: ${differences.join(", ")}.`, plain: true }
      : [];
  });
}

/** What a saved panel says under its legend: its held values, how the pins differ, and warnings. */
export function figureNotes(request: PanelRequest, warnings: readonly Warning[] = []): Note[] {
  const scenario = panelScenario(request);
  const held = heldValues(request);
  const keys = Object.keys(request.panel.held ?? {}).filter(isNumericKey);
  const list = (lead: string, isHeld: boolean) => {
    const values = keys
      .filter((key) => key in held === isHeld)
      .map((key) => equationOf(key, scenario[key]));
    return values.length > 0 ? [{ name: `${lead}: ${values.join(", ")}.` }] : [];
  };
  return [
    ...list("Held", true),
    ...list("From the sliders", false),
    ...pinNotes(request),
    ...warnings.map(({ message }) => ({ name: message })),
  ];
}
