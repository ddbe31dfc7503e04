import { ClutterscopeError, type Warning } from "../../errors.ts";
import { badValue, quote } from "../../scenario/check-value.ts";
import { changedKeys, type ScenarioKey } from "../../scenario/parameters.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { checkTrials } from "../coverage/simulate.ts";
import { heldValues, panelScenario } from "./panel-scenarios.ts";
import { isPanelId, PANEL_IDS, PANELS } from "./panels.ts";
import type { Panel, PanelRequest } from "./types.ts";

export interface FigureChoices {
  /** Adds Monte Carlo dots to a panel of Fig. 4. Fig. 3 always has its own. */
  simulate?: boolean;
  /** Trials for each of the dots that `simulate` adds. */
  trials?: number;
  /** Keys that the panel holds, to be taken from the scenario instead. */
  unpin?: readonly ScenarioKey[];
  /** Adds equation (18) as printed to Fig. 5c. */
  printed?: boolean;
}

function panelNamed(id: unknown): Panel {
  if (typeof id === "string" && isPanelId(id)) return PANELS[id];
  const message = `Unknown figure ${quote(id)}. There are ${PANEL_IDS.join(", ")}.`;
  throw new ClutterscopeError("bad-value", message, "id");
}

function checkSwitch(key: string, value: unknown, panel: Panel, needs: Panel["y"]): void {
  if (value !== undefined && typeof value !== "boolean")
    throw badValue(key, value, "true or false");
  if (!value || panel.y === needs) return;
  const message = `${key} applies to a plot of ${needs}, but figure ${panel.id} plots ${panel.y}.`;
  throw new ClutterscopeError("unsupported", message, key);
}

function checkDotTrials({ trials, simulate }: FigureChoices, panel: Panel): void {
  if (trials === undefined) return;
  checkTrials(trials);
  if (simulate && !panel.hybrid) return;
  const message = "trials applies only to the dots that simulate adds to a panel of Fig. 4.";
  throw new ClutterscopeError("unsupported", message, "trials");
}

function releasableKeys({ held = {}, locked = [] }: Panel): ScenarioKey[] {
  return (Object.keys(held) as ScenarioKey[]).filter((key) => !locked.includes(key));
}

function checkUnpin(unpin: unknown, panel: Panel): ScenarioKey[] {
  if (!Array.isArray(unpin)) throw badValue("unpin", unpin, "a list of keys");
  const keys = releasableKeys(panel);
  return unpin.map((given) => {
    const key = keys.find((known) => known === given);
    if (key) return key;
    throw badValue(
      "unpin",
      given,
      `a key that figure ${panel.id} can release: ${keys.join(", ") || "it has none"}`,
    );
  });
}

/** Checks what a caller asks of a figure. */
export function resolveRequest(
  id: unknown,
  scenario: unknown,
  choices: FigureChoices,
): PanelRequest {
  const panel = panelNamed(id);
  const { simulate, printed, unpin = [] } = choices;
  checkSwitch("simulate", simulate, panel, "pdc");
  checkSwitch("printed", printed, panel, "j");
  checkDotTrials(choices, panel);
  return {
    panel,
    scenario: resolveScenario(scenario),
    released: checkUnpin(unpin, panel),
    printed,
  };
}

function whyUnused(key: ScenarioKey, request: PanelRequest): string | undefined {
  const { panel, scenario } = request;
  if (key === panel.series?.key)
    return `draws a series for each of ${panel.series.values.join(", ")}`;
  const used = panelScenario(request)[key];
  if (used === scenario[key]) return undefined;
  const canRelease = key in heldValues(request) && releasableKeys(panel).includes(key);
  return `holds it at ${String(used)}${canRelease ? " unless you unpin it" : ""}`;
}

/** The page shows a panel's held values beside it. A caller would see only that a key has no effect. */
export function unusedKeyWarnings(request: PanelRequest): Warning[] {
  const { panel, scenario } = request;
  return changedKeys(scenario).flatMap((key) => {
    const reason = whyUnused(key, request);
    if (!reason) return [];
    const message = `${key} is ${String(scenario[key])}, but figure ${panel.id} ${reason}.`;
    return { code: "key-not-used", message };
  });
}
