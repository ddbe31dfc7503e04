import { isOutOfReach } from "../../core/radar/mount.ts";
import type { LastingPoint } from "./lasting-points.ts";
import { LN_PER_DB } from "../../core/math/units.ts";
import { createRandom } from "../../core/math/random/generator.ts";
import { weibullExceededBy } from "../../core/math/random/distributions.ts";
import { scatterersDrawn } from "../../core/montecarlo/drawn-region.ts";
import { TARGET_RCS } from "../../core/montecarlo/target-rcs.ts";
import { linkBudget } from "../../core/radar/link-budget.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";

/** The clutter's streams are one number long, so none of them is this one. */
const TARGET_STREAM = [0, 0];

/** A scatterer that weighs under a hundredth of the target is called faint. */
const LN_FAINT = Math.log(0.01);

export interface WeightedPoint extends LastingPoint {
  /** ln w: the antenna's gain times the range weight. */
  lnWeight: number;
}

/** What shadows do to one layout's echoes, each as ln g. */
export interface Shading {
  /** Null if the target's path holds too many blockers to draw. */
  lnTargetGain: number | null;
  lnGainOf: (point: LastingPoint) => number;
}

const UNSHADED: Shading = { lnTargetGain: 0, lnGainOf: () => 0 };

export interface Outcome {
  targetRcsM2: number;
  /** How many scatterers were added up. */
  scatterers: number;
  /** How many the cell and the beam hold on average. */
  meanScatterers: number;
  /** Those added up that the beam or the range weight puts over 20 dB down. */
  faint: number;
  /** False if the cell held too many to add up. `scnrDb` is then only an upper bound. */
  complete: boolean;
  scnrDb: number;
  /** What blockers take from the target's echo. Negative for a gain, and null if they are too many. */
  shadowLossDb: number | null;
  /** Null where an upper bound or an unknown shadow leaves it open. */
  seen: boolean | null;
  /** The larger part of what the target competes with. */
  rival: "clutter" | "noise";
}

/** ln Σ w W, or the coherent sum's power. Terms are scaled by the heaviest, lest they overflow. */
function lnClutterSum(scenario: Scenario, points: readonly WeightedPoint[]): number {
  const lnHeaviest = Math.max(...points.map(({ lnWeight }) => lnWeight));
  if (lnHeaviest === -Infinity) return -Infinity;
  let [power, real, imaginary] = [0, 0, 0];
  for (const { lnWeight, mark, phase } of points) {
    const echo = Math.exp(lnWeight - lnHeaviest) * weibullExceededBy(mark, scenario.weibullShape);
    power += echo;
    real += Math.sqrt(echo) * Math.cos(phase);
    imaginary += Math.sqrt(echo) * Math.sin(phase);
  }
  const sum = scenario.clutterSum === "coherent" ? real ** 2 + imaginary ** 2 : power;
  return lnHeaviest + Math.log(sum);
}

/** Equations (2) and (5) for one layout, with each power in units of the mean echo over γ. */
export function outcomeOf(
  scenario: Scenario,
  seed: number,
  inCell: readonly WeightedPoint[],
  complete: boolean,
  { lnTargetGain, lnGainOf }: Shading = UNSHADED,
): Outcome {
  const { lnNoiseTerm: lnNoise, lnClutterStrength } = linkBudget(scenario);
  // The waves left out could cancel those summed, so part of a coherent sum bounds nothing.
  const unbounded = !complete && scenario.clutterSum === "coherent";
  const shaded = inCell.map((point) => ({ ...point, lnWeight: point.lnWeight + lnGainOf(point) }));
  const lnClutter = lnClutterStrength + lnClutterSum(scenario, unbounded ? [] : shaded);
  const lnBoth =
    Math.max(lnNoise, lnClutter) + Math.log1p(Math.exp(-Math.abs(lnNoise - lnClutter)));
  const echo = TARGET_RCS[scenario.targetModel](createRandom(seed, ...TARGET_STREAM)());
  const lnRival = lnBoth - (lnTargetGain ?? 0);
  const inReach = !isOutOfReach(scenario);
  const clears = inReach && Math.log(echo) >= lnRival;
  const isOpen = (clears && !complete) || (inReach && lnTargetGain === null);
  return {
    targetRcsM2: echo * scenario.targetRcsM2,
    scatterers: inCell.length,
    meanScatterers: scatterersDrawn(scenario),
    faint: inCell.filter(({ lnWeight }) => lnWeight < LN_FAINT).length,
    complete,
    scnrDb: (Math.log(scenario.thresholdRatio * echo) - lnRival) / LN_PER_DB,
    shadowLossDb: lnTargetGain === null ? null : 0 - lnTargetGain / LN_PER_DB,
    seen: isOpen ? null : clears,
    rival: lnClutter > lnNoise ? "clutter" : "noise",
  };
}
