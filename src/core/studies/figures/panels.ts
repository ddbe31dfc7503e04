import type { EmbedFigure } from "../../document/embed.ts";
import type { Panel } from "./types.ts";

type Definition = Omit<Panel, "id">;

/** An id starts with its figure's number, and has its usual sliders in `document/embed.ts`. */
type ListedId = Extract<EmbedFigure, `${3 | 4 | 5}${string}`>;

const PDC = { y: "pdc", yScale: "linear" } as const;
const OPTIMUM = { y: "optimumBandwidthHz", yScale: "linear" } as const;
const MATCHED = { y: "matchedThreshold", yScale: "log" } as const;

const RANGE = { x: "targetRangeM", xSpan: { min: 5, max: 50, scale: "linear" } } as const;
const POWER = { x: "txPowerDbm", xSpan: { min: -20, max: 30, scale: "linear" } } as const;
const BANDWIDTH = { x: "bandwidthHz", xSpan: { min: 1e8, max: 2e9, scale: "linear" } } as const;
const DENSITY = { x: "clutterDensityPerM2", xSpan: { min: 1e-3, max: 0.1, scale: "log" } } as const;
const CLUTTER_RCS = { x: "clutterRcsM2", xSpan: { min: 0.5, max: 5, scale: "linear" } } as const;

const SHAPES = { key: "weibullShape", values: [1, 1.5, 2] } as const;

/** The FDTD runs behind Fig. 3 fix its locked keys, and measure H(r) only over its limits. */
function hybridPanel(weibullShape: number): Definition {
  return {
    ...PDC,
    ...BANDWIDTH,
    series: { key: "clutterDensityPerM2", values: [0.05, 0.08, 0.1] },
    held: {
      weibullShape,
      targetRcsM2: 0.8,
      clutterRcsM2: 0.8,
      targetRangeM: 5,
      carrierHz: 1e9,
      farFieldM: 3,
      txPowerDbm: 30,
      noiseTempK: 300,
      pathLossExponent: 2,
    },
    locked: ["weibullShape", "clutterRcsM2", "carrierHz", "farFieldM"],
    limits: { targetRangeM: { min: 4, max: 9 } },
    hybrid: true,
    marks: "largest-gap",
  };
}

const definitions = {
  "3a": hybridPanel(1),
  "3b": hybridPanel(2),
  "4a": { ...PDC, ...RANGE, series: SHAPES },
  "4b": { ...PDC, ...RANGE, series: { key: "pathLossExponent", values: [2, 3, 4] } },
  "4c": { ...PDC, ...POWER, series: SHAPES, marks: "saturation" },
  "4d": {
    ...PDC,
    ...BANDWIDTH,
    series: { key: "weibullShape", values: [1, 2] },
    held: { noiseTempK: 1500 },
    marks: "optimum",
  },
  "4e": { ...PDC, ...DENSITY, series: SHAPES },
  "4f": { ...PDC, ...CLUTTER_RCS, series: SHAPES, marks: "limit" },
  "5a": { ...OPTIMUM, ...RANGE, series: SHAPES },
  "5b": { ...OPTIMUM, ...DENSITY, series: SHAPES },
  "5c": { y: "j", yScale: "linear", ...CLUTTER_RCS, series: SHAPES },
  "5d": { ...OPTIMUM, ...CLUTTER_RCS, series: SHAPES },
  "5e": { ...MATCHED, ...RANGE, series: { key: "txPowerDbm", values: [10, 20, 30] } },
  "5f": { ...MATCHED, ...RANGE, series: { key: "bandwidthHz", values: [1e8, 5e8, 1e9, 2e9] } },
} satisfies Partial<Record<ListedId, Definition>>;

export type PanelId = keyof typeof definitions;

export const PANEL_IDS = Object.keys(definitions) as PanelId[];

/** The panels of the paper's Figs. 3 to 5. The page, the command and the exports all read this. */
export const PANELS = Object.fromEntries(
  PANEL_IDS.map((id): [PanelId, Panel] => [id, { id, ...definitions[id] }]),
) as Readonly<Record<PanelId, Panel>>;

export function isPanelId(id: string): id is PanelId {
  return Object.hasOwn(definitions, id);
}
