import { changedKeys, DEFAULT_SCENARIO, type Scenario } from "./parameters.ts";

export interface Preset {
  name: string;
  /** Where its figures come from. */
  note: string;
  /** For a real radar, the figures that come from no data sheet. */
  assumed?: string;
  /** What differs from the defaults. */
  scenario: Partial<Scenario>;
}

export const PAPER_PRESETS: readonly Preset[] = [
  {
    name: "The paper's values",
    note: "1 GHz and 1 W, with a target at 10 m in sparse clutter. The paper gives no far-field path gain, so it comes from the radar equation.",
    scenario: {},
  },
  {
    name: "Fitted to the paper's description",
    note: "A far-field path gain of 3×10⁻⁸, our choice. It puts the optimum of Fig. 4d below 1 GHz, where the paper's text places it.",
    scenario: { pathLossAtFarField: 3e-8 },
  },
  {
    name: "The paper's wave experiment",
    note: "The dense clutter of Figs. 2 and 3. The target's range, 5 m, is our choice.",
    scenario: { targetRangeM: 5, targetRcsM2: 0.8, clutterRcsM2: 0.8, clutterDensityPerM2: 0.08 },
  },
];

/** Typical of a class of radar, not of one product. Each uses our additions to the paper. */
const DATA_SHEET = { noiseTempK: 290, antenna: "gaussian", cellModel: "exact" } as const;

function assuming(assumed: string) {
  const note = `The radio figures are typical of the class. Assumed: ${assumed}. Walls and multipath are not modelled.`;
  return { note, assumed };
}

export const RADAR_PRESETS: readonly Preset[] = [
  {
    name: "UWB radar, person in a furnished room",
    ...assuming("the target, the room's density and the furniture's RCS"),
    scenario: {
      ...DATA_SHEET,
      farFieldM: 0.3,
      thresholdRatio: 20,
      carrierHz: 8.75e9,
      bandwidthHz: 2.95e9,
      txPowerDbm: -12.6,
      txGainDbi: 6,
      rxGainDbi: 6,
      beamwidthDeg: 65,
      noiseFigureDb: 7,
      processingGainDb: 50,
      targetRangeM: 5,
      clutterDensityPerM2: 0.3,
      clutterRcsM2: 0.5,
    },
  },
  {
    name: "60 GHz FMCW, people counting",
    ...assuming("the target, the room's density and the furniture's RCS"),
    scenario: {
      ...DATA_SHEET,
      farFieldM: 0.3,
      thresholdRatio: 8,
      carrierHz: 60e9,
      bandwidthHz: 486e6,
      txPowerDbm: 10,
      txGainDbi: 5,
      rxGainDbi: 5,
      beamwidthDeg: 120,
      noiseFigureDb: 11,
      lossDb: 5,
      integrationTimeS: 0.0008192,
      processingGainDb: 7.8,
      clutterDensityPerM2: 0.1,
      clutterRcsM2: 0.5,
    },
  },
  {
    name: "77 GHz FMCW, car among roadside posts",
    ...assuming("the target, the posts' density and RCS"),
    scenario: {
      ...DATA_SHEET,
      farFieldM: 0.3,
      thresholdRatio: 20,
      carrierHz: 77e9,
      bandwidthHz: 400e6,
      txPowerDbm: 12,
      txGainDbi: 9,
      rxGainDbi: 9,
      beamwidthDeg: 60,
      noiseFigureDb: 16,
      integrationTimeS: 0.003575,
      targetRangeM: 50,
      targetRcsM2: 5,
    },
  },
  {
    name: "24 GHz motion sensor in a yard",
    ...assuming("the target, the yard's density, its RCS and the suppression"),
    scenario: {
      ...DATA_SHEET,
      farFieldM: 0.3,
      thresholdRatio: 20,
      carrierHz: 24.125e9,
      bandwidthHz: 180e6,
      txPowerDbm: 6.4,
      txGainDbi: 8.6,
      rxGainDbi: 8.6,
      beamwidthDeg: 80,
      noiseFigureDb: 12,
      integrationTimeS: 0.001,
      targetRangeM: 15,
      clutterDensityPerM2: 0.02,
      clutterRcsM2: 0.5,
      clutterSuppressionDb: 10,
    },
  },
  {
    name: "UHF radar, walker in a pine forest",
    ...assuming("the target, the forest's density, RCS and attenuation, and the suppression"),
    scenario: {
      ...DATA_SHEET,
      farFieldM: 5,
      thresholdRatio: 20,
      carrierHz: 435e6,
      bandwidthHz: 30e6,
      txGainDbi: 10,
      rxGainDbi: 10,
      beamwidthDeg: 50,
      noiseFigureDb: 4,
      processingGainDb: 40,
      attenuationDbPerM: 0.16,
      targetRangeM: 100,
      clutterDensityPerM2: 0.08,
      clutterSuppressionDb: 35,
    },
  },
];

export const PRESETS = [...PAPER_PRESETS, ...RADAR_PRESETS];

/** The preset that a scenario is, if it is one. The requirement is the user's, and plays no part. */
export function presetOf(scenario: Scenario): Preset | undefined {
  return PRESETS.find(
    (preset) => changedKeys(scenario, applyPreset(preset, scenario)).length === 0,
  );
}

/** Another radar and site, under the requirement of the current scenario. */
export function withRequirementOf(current: Scenario, other: Scenario): Scenario {
  const { requiredPdc, requiredPd, falseAlarmRate } = current;
  return { ...other, requiredPdc, requiredPd, falseAlarmRate };
}

export function applyPreset(preset: Preset, current: Scenario): Scenario {
  return withRequirementOf(current, { ...DEFAULT_SCENARIO, ...preset.scenario });
}
