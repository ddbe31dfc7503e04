import { tabulateQuantile, type QuantileTable } from "../math/random/quantile-table.ts";
import { weibullExceededBy } from "../math/random/weibull.ts";
import { linkBudget } from "../radar/link-budget.ts";
import { lnPathGain, type LnPathGain, type PathGainTable } from "../radar/path-gain.ts";
import { rangeCell, scatterersInCell } from "../radar/range-cell.ts";
import type { Scenario } from "../scenario/parameters.ts";

/**
 * What a trial draws from. Dividing SCNR ≥ γ, of (2) and (5), by the target's mean echo leaves
 * targetRcs ≥ noise + Σ strength × clutterRcs, over the scatterers in the cell.
 */
export interface TrialModel {
  /** The target's RCS over its mean. It falls as the random word rises. */
  targetRcs: QuantileTable;
  /** n₀. */
  noise: number;
  /** Random words below this draw a target brighter than the noise. */
  wordsAboveNoise: number;
  meanScatterers: number;
  /** ν w, for a scatterer placed at random in the cell. */
  strength: QuantileTable;
  /** A scatterer's RCS over the Weibull scale. */
  clutterRcs: QuantileTable;
}

const WORDS = 2 ** 32;

/** A table costs more than a chart dot's trials, and a chart has only a few shapes. */
const SHAPES_KEPT = 8;
const weibullTables = new Map<number, QuantileTable>();

function weibullTable(shape: number): QuantileTable {
  const kept = weibullTables.get(shape);
  if (kept) return kept;
  if (weibullTables.size >= SHAPES_KEPT) weibullTables.clear();
  const table = tabulateQuantile((uniform) => weibullExceededBy(uniform, shape));
  weibullTables.set(shape, table);
  return table;
}

/** ln w for the scatterer that has a given share of the cell's area nearer the radar than itself. */
function lnWeightInCell(scenario: Scenario, lnGain: LnPathGain): (share: number) => number {
  if (scenario.cellModel === "narrow") return () => 0;
  const { innerM, areaM2 } = rangeCell(scenario);
  const lnTargetGain = lnGain(scenario.targetRangeM);
  return (share) => lnGain(Math.sqrt(innerM ** 2 + (share * areaM2) / Math.PI)) - lnTargetGain;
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
  // Swerling 1 is exponential, which is Weibull with a shape of 1.
  const targetRcs = weibullTable(1);
  const noise = Math.exp(lnNoiseTerm);
  return {
    targetRcs,
    noise,
    wordsAboveNoise: wordsAbove(noise, targetRcs),
    meanScatterers: scatterersInCell(scenario),
    strength: tabulateQuantile((share) => Math.exp(lnClutterStrength + lnWeight(share))),
    clutterRcs: weibullTable(scenario.weibullShape),
  };
}
