import { memoise } from "../math/memoise.ts";
import { tabulateQuantile, type QuantileTable } from "../math/random/quantile-table.ts";
import { weibullExceededBy } from "../math/random/distributions.ts";
import { evenlySpaced } from "../math/spacing.ts";
import { isTapered, lnAntennaGain } from "../radar/antenna.ts";
import { linkBudget } from "../radar/link-budget.ts";
import { lnPathGain, type LnPathGain, type PathGainTable } from "../radar/path-gain.ts";
import { lnRangeWeight, rangeCell } from "../radar/range-cell.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { drawnHalfAngle, lnFaintestTarget, scatterersDrawn } from "./drawn-region.ts";
import { TARGET_RCS } from "./target-rcs.ts";

/**
 * What a trial draws from. Dividing SCNR ≥ γ, of (2) and (5), by the target's mean echo leaves
 * targetRcs ≥ noise + Σ strength × beam × clutterRcs, over the scatterers in the cell. A coherent
 * sum adds the terms' square roots, each with a random phase, and squares the result.
 */
export interface TrialModel {
  /** The target's RCS over its mean. It falls as the random word rises. */
  targetRcs: QuantileTable;
  /** n₀. */
  noise: number;
  /** Random words below this draw a target brighter than the noise. */
  wordsAboveNoise: number;
  meanScatterers: number;
  /** ν times the range weight, for a scatterer at a random range in the cell. */
  strength: QuantileTable;
  /** G(θ) at a random bearing within the pattern. Null where that is always 1. */
  beam: QuantileTable | null;
  /** A scatterer's RCS over the Weibull scale. */
  clutterRcs: QuantileTable;
}

const WORDS = 2 ** 32;

/** Far past what loses any trial, yet finite, so that a null of the pattern makes no NaN of it. */
const LN_STRONGEST = 500;

/** Scatterers that together make less than this share of the faintest target need no precision. */
const NEGLIGIBLE_ECHO = 1e-6;

/** Enough to find about the greatest strength in the cell. */
const PEAK_SAMPLES = 33;
const SHARES = { min: 0, max: 1, scale: "linear" } as const;

/** A table costs more than a chart dot's trials, and a chart has only a few shapes. */
const SHAPES_KEPT = 8;

const weibullTable = memoise(
  (shape: number) => tabulateQuantile((uniform) => weibullExceededBy(uniform, shape)),
  SHAPES_KEPT,
);

const targetTable = memoise(
  (model: Scenario["targetModel"]) => tabulateQuantile(TARGET_RCS[model]),
  SHAPES_KEPT,
);

/** ln w for the scatterer that has a given share of the cell's area nearer the radar than itself. */
function lnWeightInCell(scenario: Scenario, lnGain: LnPathGain): (share: number) => number {
  const { innerM, areaM2 } = rangeCell(scenario);
  const lnWeight = lnRangeWeight(scenario, lnGain);
  return (share) => lnWeight(Math.sqrt(innerM ** 2 + (share * areaM2) / Math.PI));
}

/** Every pattern is symmetric, so bearings on one side will do. */
function beamTable(scenario: Scenario, negligibleGain: number): QuantileTable | null {
  if (!isTapered(scenario)) return null;
  const lnGain = lnAntennaGain(scenario);
  const halfAngle = drawnHalfAngle(scenario);
  return tabulateQuantile((share) => Math.exp(lnGain(share * halfAngle)), negligibleGain);
}

/** How many of the 2³² words draw at least `level`, by bisection on the sampler itself. */
function wordsAbove(level: number, { quantile }: QuantileTable): number {
  let [low, high] = [0, WORDS];
  while (low < high) {
    const word = Math.floor((low + high) / 2);
    if (quantile((word + 0.5) / WORDS) >= level) low = word + 1;
    else high = word;
  }
  return low;
}

export function trialModel(scenario: Scenario, pathGain?: PathGainTable): TrialModel {
  const lnGain = lnPathGain(scenario, pathGain);
  const { lnNoiseTerm, lnClutterStrength } = linkBudget(scenario, lnGain);
  const lnWeight = lnWeightInCell(scenario, lnGain);
  const strengthAt = (share: number) =>
    Math.exp(Math.min(LN_STRONGEST, lnClutterStrength + lnWeight(share)));
  const meanScatterers = scatterersDrawn(scenario);
  const faintestTarget = Math.exp(lnFaintestTarget(scenario));
  const negligible = (NEGLIGIBLE_ECHO * faintestTarget) / Math.max(1, meanScatterers);
  const strongest = Math.max(...evenlySpaced(SHARES, PEAK_SAMPLES).map(strengthAt));
  const targetRcs = targetTable(scenario.targetModel);
  const noise = Math.exp(lnNoiseTerm);
  return {
    targetRcs,
    noise,
    wordsAboveNoise: wordsAbove(noise, targetRcs),
    meanScatterers,
    strength: tabulateQuantile(strengthAt, negligible),
    beam: beamTable(scenario, negligible / strongest),
    clutterRcs: weibullTable(scenario.weibullShape),
  };
}
