import { PAPERS_VALUES, PRESETS } from "../../scenario/presets.ts";
import type { Setting } from "./setting.ts";

const NAMES: Record<string, string> = Object.fromEntries(PRESETS.map(({ id, name }) => [id, name]));

export const PRESET_SETTINGS = {
  "design.preset": {
    kind: "choice",
    label: "Preset",
    help: "The preset to whose values the controls reset. It changes no result.",
    default: PAPERS_VALUES.id,
    options: NAMES,
  },
} as const satisfies Record<string, Setting>;
