import { LEVER_KEYS } from "../../scenario/levers.ts";
import { PARAMETERS, type NumericKey } from "../../scenario/parameters.ts";
import { labelsOf, SWITCH_OPTIONS, SWITCHED_AXES, type Setting } from "./setting.ts";

export const DESIGN_SOLVE_SETTINGS = {
  "design.solve": {
    kind: "choice",
    label: "Solve for",
    help: "The parameter whose values are searched for those that meet the requirement.",
    default: "targetRangeM",
    options: labelsOf(LEVER_KEYS, PARAMETERS),
  },
} as const satisfies Record<string, Setting>;

export const DESIGN_MAP_SETTINGS = {
  "design.x": {
    kind: "choice",
    label: "Across the map",
    help: "The parameter along the heat map's horizontal axis.",
    default: "bandwidthHz",
    options: labelsOf<NumericKey>(LEVER_KEYS, PARAMETERS),
  },
  "design.y": {
    kind: "choice",
    label: "Up the map",
    help: "The parameter along the heat map's vertical axis.",
    default: "targetRangeM",
    options: labelsOf<NumericKey>(LEVER_KEYS, PARAMETERS),
  },
} as const satisfies Record<string, Setting>;

export const DESIGN_SETTINGS = {
  "design.axes": SWITCHED_AXES,
  "design.tab": {
    kind: "choice",
    label: "Tab",
    help: "The cards shown under the verdict. Unless one is named, the link's other keys choose it.",
    default: "auto",
    options: {
      auto: "As the link suggests",
      range: "Range",
      mount: "Mount",
      motion: "Motion",
      improve: "Improve",
      alarms: "False alarms and sites",
      compare: "Compare",
    },
  },
  "design.report": {
    kind: "choice",
    label: "Report",
    help: "Shows the printed report's preview in place of the Design view's tools.",
    default: "off",
    options: SWITCH_OPTIONS,
  },
} as const satisfies Record<string, Setting>;
