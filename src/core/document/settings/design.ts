import { SWITCH_OPTIONS, SWITCHED_AXES, type Setting } from "./setting.ts";

export const DESIGN_SETTINGS = {
  "design.axes": SWITCHED_AXES,
  "design.report": {
    kind: "choice",
    label: "Report",
    help: "Shows the printed report's preview in place of the Design view's tools.",
    default: "off",
    options: SWITCH_OPTIONS,
  },
} as const satisfies Record<string, Setting>;
