import { changedKeys, DEFAULT_SCENARIO, type Scenario, type ScenarioKey } from "./parameters.ts";
import type { Preset } from "./preset.ts";
import { RADAR_PRESETS } from "./radar-presets.ts";

export { RADAR_PRESETS, type Preset };

export const PAPERS_VALUES: Preset = {
  id: "paper",
  name: "The paper's values",
  note: "1 GHz and 1 W, with a target at 10 m in sparse clutter. The paper gives no far-field path gain, so it comes from the radar equation.",
  scenario: {},
};

export const PAPER_PRESETS: readonly Preset[] = [
  PAPERS_VALUES,
  {
    id: "fitted",
    name: "Fitted to the paper's description",
    note: "A far-field path gain of 3×10⁻⁸, our choice. It puts the optimum of Fig. 4d below 1 GHz, where the paper's text places it.",
    scenario: { pathLossAtFarField: 3e-8 },
  },
  {
    id: "experiment",
    name: "The paper's wave experiment",
    note: "The dense clutter of Figs. 2 and 3. The target's range, 5 m, is our choice.",
    scenario: { targetRangeM: 5, targetRcsM2: 0.8, clutterRcsM2: 0.8, clutterDensityPerM2: 0.08 },
  },
];

export const PRESETS = [...PAPER_PRESETS, ...RADAR_PRESETS];

/** The keys in which a scenario has left a preset. The requirement is the user's, and plays no part. */
export function changesFrom(preset: Preset, scenario: Scenario): ScenarioKey[] {
  return changedKeys(scenario, withRequirementOf(scenario, applyPreset(preset, scenario)));
}

/** The preset that a scenario is, if it is one. */
export function presetOf(scenario: Scenario): Preset | undefined {
  return PRESETS.find((preset) => changesFrom(preset, scenario).length === 0);
}

/** Another radar and site, under the requirement of the current scenario. */
export function withRequirementOf(current: Scenario, other: Scenario): Scenario {
  const { metric, requiredPdc, requiredPd, falseAlarmRate } = current;
  return { ...other, metric, requiredPdc, requiredPd, falseAlarmRate };
}

/** A preset brings its own metric, but the requirement keeps its numbers. */
export function applyPreset(preset: Preset, current: Scenario): Scenario {
  const own = { ...DEFAULT_SCENARIO, ...preset.scenario };
  return { ...withRequirementOf(current, own), metric: own.metric };
}
