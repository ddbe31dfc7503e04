import { SWITCHED_AXES, type Setting } from "./setting.ts";

export const WAVES_SETTINGS = {
  "waves.density": {
    kind: "number",
    label: "Clutter density",
    symbol: "ρ",
    unit: "/m²",
    default: 0.08,
    min: 0,
    max: 2,
    slider: { min: 0, max: 0.3, scale: "linear" },
    help: "The mean number of scatterers on each square metre of the scene.",
  },
  "waves.axes": SWITCHED_AXES,
} as const satisfies Record<string, Setting>;
