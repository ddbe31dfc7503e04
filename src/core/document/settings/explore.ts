import { PARAMETERS, SOLVABLE_KEYS } from "../../scenario/parameters.ts";
import { RESULT_KEYS, RESULTS } from "../../scenario/results.ts";
import { labelsOf, SWITCH_OPTIONS, SWITCHED_AXES, type Setting } from "./setting.ts";

export const EXPLORE_SETTINGS = {
  "explore.x": {
    kind: "choice",
    label: "Against",
    help: "The parameter along the chart's horizontal axis.",
    default: "targetRangeM",
    options: labelsOf(SOLVABLE_KEYS, PARAMETERS),
  },
  "explore.y": {
    kind: "choice",
    label: "Plot",
    help: "The result up the chart's vertical axis.",
    default: "pdc",
    options: labelsOf(RESULT_KEYS, RESULTS),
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
