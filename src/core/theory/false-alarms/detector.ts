import type { Steps } from "../../math/steps.ts";
import type { Scenario } from "../../scenario/parameters.ts";

export interface Target {
  model: Scenario["targetModel"];
  /** Its mean echo over the noise. */
  power: number;
  /** The law of a gain on its echo that stays for all looks, as a shadow's does. */
  gains?: { lnGains: Float64Array; chances: Float64Array };
}

export const NO_TARGET: Target = { model: "swerling1", power: 0 };

/** A square-law detector with a fixed threshold, in a cell's noise and clutter, over all layouts. */
export interface Detector {
  /** How many powers it sums, if more than one. */
  looks?: number;
  /** The least false-alarm rate that its arithmetic resolves. */
  leastRate: number;
  /**
   * P(|z|² > threshold), with the clutter's power multiplied by `clutterGain`, which is at most 1.
   * It is null if the budget cannot resolve it.
   */
  exceedance: (threshold: number, target: Target, clutterGain: number) => Steps<number | null>;
}
