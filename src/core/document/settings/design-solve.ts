import { PARAMETERS } from "../../scenario/parameters.ts";
import { SOLVABLE_KEYS } from "../../scenario/solvable-keys.ts";
import { labelsOf, type Setting } from "./setting.ts";

export const DESIGN_SOLVE_SETTINGS = {
  "design.solve": {
    kind: "choice",
    label: "Solve for",
    help: "The parameter whose values are searched for those that meet the requirement.",
    default: "targetRangeM",
    options: labelsOf(SOLVABLE_KEYS, PARAMETERS),
  },
} as const satisfies Record<string, Setting>;
