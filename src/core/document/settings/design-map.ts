import { NUMERIC_KEYS, PARAMETERS } from "../../scenario/parameters.ts";
import { labelsOf, type Setting } from "./setting.ts";

/** The requirement judges P_DC, and plays no part in it. */
const MAPPED_KEYS = NUMERIC_KEYS.filter((key) => PARAMETERS[key].group !== "Requirement");

export const DESIGN_MAP_SETTINGS = {
  "design.x": {
    kind: "choice",
    label: "Across the map",
    help: "The parameter along the heat map's horizontal axis.",
    default: "bandwidthHz",
    options: labelsOf(MAPPED_KEYS, PARAMETERS),
  },
  "design.y": {
    kind: "choice",
    label: "Up the map",
    help: "The parameter along the heat map's vertical axis.",
    default: "targetRangeM",
    options: labelsOf(MAPPED_KEYS, PARAMETERS),
  },
} as const satisfies Record<string, Setting>;
