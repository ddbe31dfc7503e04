import { LEVER_KEYS } from "../../scenario/levers.ts";
import { PARAMETERS } from "../../scenario/parameters.ts";
import { RESULTS, type AnyResultKey } from "../../scenario/results.ts";
import { labelsOf, SWITCH_OPTIONS, SWITCHED_AXES, type Setting } from "./setting.ts";

export const EXPLORE_SETTINGS = {
  "explore.x": {
    kind: "choice",
    label: "Against",
    help: "The parameter along the chart's horizontal axis.",
    default: "targetRangeM",
    options: labelsOf(LEVER_KEYS, PARAMETERS),
  },
  "explore.y": {
    kind: "choice",
    label: "Plot",
    help: "The result up the chart's vertical axis.",
    default: "pdc",
    options: labelsOf(Object.keys(RESULTS) as AnyResultKey[], RESULTS),
  },
  "explore.dots": {
    kind: "choice",
    label: "Monte Carlo dots",
    help: "Checks the curve with random trials.",
    default: "off",
    options: SWITCH_OPTIONS,
  },
  "explore.axes": SWITCHED_AXES,
} as const satisfies Record<string, Setting>;
