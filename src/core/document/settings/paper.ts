import { SWITCH_OPTIONS, SWITCHED_AXES, type Setting } from "./setting.ts";

export const PAPER_SETTINGS = {
  "paper.dots": {
    kind: "choice",
    label: "Monte Carlo dots",
    help: "Checks the curves of Fig. 4 with random trials.",
    default: "off",
    options: SWITCH_OPTIONS,
  },
  "paper.printed": {
    kind: "choice",
    label: "Overlay (18) as printed",
    help: "Overlays the misprinted form of equation (18) on Fig. 5c.",
    default: "off",
    options: SWITCH_OPTIONS,
  },
  "paper.unpinned": {
    kind: "list",
    label: "Held values that follow the sliders, each as PANEL:KEY",
    default: [],
    pattern: /^[3-5][a-f]:[A-Za-z0-9]{1,40}$/,
  },
  "paper.axes": SWITCHED_AXES,
} as const satisfies Record<string, Setting>;
