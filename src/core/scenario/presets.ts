import type { Scenario } from "./parameters.ts";

export interface Preset {
  name: string;
  /** Where its figures come from. */
  note: string;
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
