import type { Setting } from "./setting.ts";

export const WAVES_CHECK_SETTINGS = {
  "waves.mode": {
    kind: "choice",
    label: "What to do with the waves",
    help: "Build a scene and watch it, or test the theory against many random ones.",
    default: "lab",
    options: { lab: "Wave lab", check: "Full-wave check" },
  },
} as const satisfies Record<string, Setting>;
