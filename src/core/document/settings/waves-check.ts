import type { Setting } from "./setting.ts";

export const WAVES_CHECK_SETTINGS = {
  "waves.mode": {
    kind: "choice",
    label: "What to do with the waves",
    help: "Build a scene and watch it, or test the theory against many random ones.",
    default: "lab",
    options: { lab: "Wave lab", check: "Full-wave check" },
  },
  "waves.scenes": {
    kind: "number",
    label: "Scenes",
    symbol: "",
    unit: "number",
    default: 200,
    min: 2,
    max: 10_000,
    whole: true,
    slider: { min: 10, max: 2000, scale: "log" },
    help: "How many random scenes to solve: four times as many halve the interval.",
  },
  "waves.sweep": {
    kind: "choice",
    label: "What to sweep",
    help: "The quantity along the figure's horizontal axis.",
    default: "clutterDensityPerM2",
    options: { clutterDensityPerM2: "Density", bandwidthHz: "Bandwidth" },
  },
  "waves.sweepScenes": {
    kind: "number",
    label: "Scenes a point",
    symbol: "",
    unit: "number",
    default: 100,
    min: 2,
    max: 10_000,
    whole: true,
    slider: { min: 10, max: 2000, scale: "log" },
    help: "How many random scenes to solve for each point of the sweep.",
  },
} as const satisfies Record<string, Setting>;
