import type { NumberField } from "../../quantity/field.ts";
import { SWITCH_OPTIONS, type Setting } from "./setting.ts";

/** Far beyond any map grid's coordinates. */
const FARTHEST_M = 1e12;

function coordinate(label: string, whenNull: string, help: string) {
  return {
    kind: "number",
    label,
    symbol: "",
    unit: "m",
    isCoordinate: true,
    default: null,
    whenNull,
    min: -FARTHEST_M,
    max: FARTHEST_M,
    slider: { min: 0, max: 100, scale: "linear" },
    help,
  } as const satisfies NumberField;
}

function edge(label: string) {
  const help =
    "An edge of the area that was surveyed: ground inside it with no points counts as a clearing. Empty the box to put it back on the outermost point.";
  return coordinate(label, "Outermost", help);
}

function radarAlong(axis: string) {
  const help =
    "Where the radar stands, in the survey's coordinates. Empty the box to put it in the middle.";
  return coordinate(`Position ${axis}`, "Centre", help);
}

export const SITE_SETTINGS = {
  "site.sample": {
    kind: "choice",
    label: "Generated sample",
    help: "The made-up layout that is shown while no survey is open.",
    default: "clustered",
    options: { random: "Random", clustered: "Clustered", plantation: "Plantation" },
  },
  "site.applied": {
    kind: "list",
    label: "The values that the scenario took from a survey, and its name",
    default: [],
    pattern: /^\w{1,30}:([^,]{0,160}[^,\s])?$/,
  },
  "site.x0": edge("Left edge, x"),
  "site.y0": edge("Bottom edge, y"),
  "site.x1": edge("Right edge, x"),
  "site.y1": edge("Top edge, y"),
  "site.radarX": radarAlong("x"),
  "site.radarY": radarAlong("y"),
  "site.heading": {
    kind: "number",
    label: "Heading",
    symbol: "",
    unit: "°",
    default: 0,
    min: -360,
    max: 360,
    slider: { min: -180, max: 180, scale: "linear" },
    help: "Where the radar looks: 0° is along +x, and 90° along +y.",
  },
  "site.report": {
    kind: "choice",
    label: "Report",
    help: "Shows the printed report's preview in place of the Site view's tools.",
    default: "off",
    options: SWITCH_OPTIONS,
  },
} as const satisfies Record<string, Setting>;

export const WHOLE_WINDOW = { "site.x0": null, "site.y0": null, "site.x1": null, "site.y1": null };
export const CENTRAL_RADAR = { "site.radarX": null, "site.radarY": null, "site.heading": 0 };

/** A window and a radar belong to one survey's coordinates, and mean nothing on another. */
export const UNPLACED = { ...WHOLE_WINDOW, ...CENTRAL_RADAR };
