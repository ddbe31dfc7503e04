import { defaultsOf, type Field, type NumberField, type ValuesOf } from "./field.ts";

export const GROUPS = ["Radar", "Target", "Clutter", "Model"] as const;

export type Parameter = Field & {
  group: (typeof GROUPS)[number];
};

/** Every scenario key. Validation, sliders, links, the command's help and the docs come from here. */
const table = {
  txPowerDbm: {
    kind: "number",
    group: "Radar",
    label: "Transmitted power",
    symbol: "P",
    unit: "dBm",
    default: 30,
    min: -100,
    max: 120,
    slider: { min: -20, max: 60, scale: "linear" },
    help: "More power lifts the echo above the noise, but it lifts the clutter just as much.",
  },
  bandwidthHz: {
    kind: "number",
    group: "Radar",
    label: "Bandwidth",
    symbol: "BW",
    unit: "Hz",
    default: 1e8,
    min: 1e3,
    max: 1e11,
    slider: { min: 1e7, max: 1e10, scale: "log" },
    help: "A wider band thins the range cell, so it holds less clutter, but lets in more noise.",
  },
  thresholdRatio: {
    kind: "number",
    group: "Radar",
    label: "Threshold",
    symbol: "γ",
    unit: "ratio",
    default: 1,
    min: 1e-6,
    max: 1e9,
    slider: { min: 0.01, max: 1e4, scale: "log" },
    help: "How many times stronger than clutter plus noise the echo must be to count as seen.",
  },
  carrierHz: {
    kind: "number",
    group: "Radar",
    label: "Carrier frequency",
    symbol: "f_c",
    unit: "Hz",
    default: 1e9,
    min: 1e6,
    max: 1e12,
    slider: { min: 1e8, max: 1e11, scale: "log" },
    help: "It sets the wavelength, and through the radar equation the strength of every echo.",
  },
  noiseTempK: {
    kind: "number",
    group: "Radar",
    label: "Noise temperature",
    symbol: "T",
    unit: "K",
    default: 300,
    min: 1,
    max: 1e5,
    slider: { min: 30, max: 3000, scale: "log" },
    help: "The receiver's thermal noise grows in proportion to it.",
  },
  targetRangeM: {
    kind: "number",
    group: "Target",
    label: "Target range",
    symbol: "r_t",
    unit: "m",
    default: 10,
    min: 1e-3,
    max: 1e6,
    slider: { min: 3, max: 300, scale: "log" },
    help: "A farther target returns a weaker echo, from a longer range cell with more clutter in it.",
  },
  targetRcsM2: {
    kind: "number",
    group: "Target",
    label: "Target RCS",
    symbol: "σ_t",
    unit: "m²",
    default: 1,
    min: 1e-8,
    max: 1e6,
    slider: { min: 0.01, max: 100, scale: "log" },
    help: "The target's mean radar cross-section: a person is about 1 m².",
  },
  clutterDensityPerM2: {
    kind: "number",
    group: "Clutter",
    label: "Clutter density",
    symbol: "ρ",
    unit: "/m²",
    default: 0.003,
    min: 0,
    max: 100,
    slider: { min: 1e-4, max: 1, scale: "log" },
    help: "The mean number of scatterers, such as trees or chairs, on each square metre.",
  },
  clutterRcsM2: {
    kind: "number",
    group: "Clutter",
    label: "Clutter RCS",
    symbol: "σ_c",
    unit: "m²",
    default: 1,
    min: 1e-8,
    max: 1e6,
    slider: { min: 0.01, max: 100, scale: "log" },
    help: "The typical radar cross-section of one scatterer.",
  },
  weibullShape: {
    kind: "number",
    group: "Clutter",
    label: "Weibull shape",
    symbol: "α",
    unit: "number",
    default: 1,
    min: 0.3,
    max: 10,
    slider: { min: 0.5, max: 4, scale: "linear" },
    help: "How alike the scatterers are: 1 is exponential, 2 is Rayleigh, and below 1 a few are very bright.",
  },
  pathLossExponent: {
    kind: "number",
    group: "Model",
    label: "Path-loss exponent",
    symbol: "q",
    unit: "number",
    default: 2,
    min: 0.5,
    max: 6,
    slider: { min: 1, max: 4, scale: "linear" },
    help: "Power falls with range to this power on each leg of the trip: 2 is free space.",
  },
  farFieldM: {
    kind: "number",
    group: "Model",
    label: "Far-field radius",
    symbol: "r_f",
    unit: "m",
    default: 3,
    min: 1e-3,
    max: 1e4,
    slider: { min: 0.1, max: 30, scale: "log" },
    help: "The path-loss law starts here, and no scatterer or target is nearer.",
  },
  pathLossAtFarField: {
    kind: "number",
    group: "Model",
    label: "Far-field path gain",
    symbol: "PL_f",
    unit: "ratio",
    default: null,
    whenNull: "radar equation",
    min: 1e-30,
    max: 1,
    slider: { min: 1e-12, max: 1e-3, scale: "log" },
    help: "The two-way path gain at the far-field radius, taken from the radar equation unless it is set.",
  },
  cellModel: {
    kind: "choice",
    group: "Model",
    label: "Range cell",
    default: "narrow",
    options: { narrow: "Narrow", exact: "Exact" },
    help: "Narrow puts every scatterer of the cell at the target's range, as Theorem 1 does; exact gives each its own.",
  },
  rcsConvention: {
    kind: "choice",
    group: "Model",
    label: "Clutter RCS stands for",
    default: "scale",
    options: { scale: "Weibull scale", mean: "Mean" },
    help: "The paper's equation (4) makes the clutter RCS the Weibull scale, though its text calls it the mean.",
  },
} as const satisfies Record<string, Parameter>;

export type Scenario = ValuesOf<typeof table>;
export type ScenarioKey = keyof Scenario;

/** A scenario as a caller gives it: every key is optional. */
export type ScenarioInput = Partial<Scenario> & { v?: number };

export type NumericKey = {
  [Key in ScenarioKey]: (typeof table)[Key]["kind"] extends "number" ? Key : never;
}[ScenarioKey];

export const PARAMETERS: Record<ScenarioKey, Parameter> & Record<NumericKey, NumberField> = table;
export const SCENARIO_KEYS = Object.keys(table) as ScenarioKey[];
export const NUMERIC_KEYS = SCENARIO_KEYS.filter(isNumericKey);
export const DEFAULT_SCENARIO: Readonly<Scenario> = Object.freeze(defaultsOf(table));

export function isScenarioKey(key: string): key is ScenarioKey {
  return Object.hasOwn(table, key);
}

export function isNumericKey(key: string): key is NumericKey {
  return isScenarioKey(key) && table[key].kind === "number";
}

/** The range of one key that is accepted with the rest of the scenario as it stands. */
export function acceptedRange(key: NumericKey, scenario: Scenario): { min: number; max: number } {
  const { min, max } = PARAMETERS[key];
  if (key === "targetRangeM") return { min: scenario.farFieldM, max };
  if (key === "farFieldM") return { min, max: Math.min(max, scenario.targetRangeM) };
  return { min, max };
}

/** The keys of a scenario that differ from their defaults. */
export function changedKeys(scenario: Scenario): ScenarioKey[] {
  return SCENARIO_KEYS.filter((key) => scenario[key] !== DEFAULT_SCENARIO[key]);
}
