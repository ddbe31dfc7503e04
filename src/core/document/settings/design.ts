import { SWITCHED_AXES, type Setting } from "./setting.ts";

export const DESIGN_SETTINGS = {
  "design.axes": SWITCHED_AXES,
} as const satisfies Record<string, Setting>;
