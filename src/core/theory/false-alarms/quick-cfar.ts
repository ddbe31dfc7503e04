import { clamp } from "../../math/spacing.ts";
import { cfarRankOf } from "../../radar/threshold-rule.ts";
import { TARGET_LAW } from "../../scenario/model-options.ts";
import { detectionChance, type Chances, type ThresholdLaw } from "./crossings.ts";
import { NO_TARGET, type Target } from "./detector.ts";
import type { DetectorSettings } from "./in-noise.ts";
import { noiseExceedance } from "./summed-looks.ts";

interface Powers {
  test: number;
  reference: readonly number[];
}

/** The tails of τ's law are cut off at this chance. */
const TAIL = 1e-4;

/** A law is written into arrays of this length, which are used again for the next. */
const MAX_NODES = 256;
const levels = new Float64Array(MAX_NODES);
const chances = new Float64Array(MAX_NODES);

/** The nodes from `first` up to `end`, as the law of `factor` times their levels. */
function lawBetween(first: number, end: number, factor: number, spacing: number): ThresholdLaw {
  let total = 0;
  for (let node = first; node < end; node++) total += chances[node]!;
  for (let node = first; node < end; node++) {
    chances[node]! /= total;
    levels[node]! *= factor;
  }
  return { powers: levels.subarray(first, end), chances: chances.subarray(first, end), spacing };
}

/** In standard deviations: the step between nodes, and how far above the mean they start. */
const SUM_GRID = { step: 0.5, top: 7 };

/** The saddle point is found when the level that it gives is this near, as a share of a step. */
const SADDLE_TOLERANCE = 0.02;

/** A product goes into its logarithm here, before many cells can make it underflow. */
const MIN_PRODUCT = 1e-100;

/** The law of CA-CFAR's τ, by the saddle-point density, which is exact for equal cells. */
function averagedLaw(reference: readonly number[], looks: number, factor: number): ThresholdLaw {
  let [total, squares, greatest] = [0, 0, 0];
  for (const power of reference) {
    total += power;
    squares += power * power;
    greatest = Math.max(greatest, power);
  }
  const deviation = Math.sqrt(squares / looks) / total;
  const spacing = SUM_GRID.step * deviation;
  const shrink = Math.exp(-spacing);
  // Levels are for one look. Newton's method on 1 / level never overshoots from this side.
  let level = total * (1 + SUM_GRID.top * deviation);
  let tilt = 1 / level - 1 / greatest;
  let [first, peak] = [MAX_NODES, 0];
  while (first > 0) {
    let mean, variance, product, lnProduct;
    do {
      mean = variance = lnProduct = 0;
      product = 1;
      for (const power of reference) {
        const kept = 1 / (1 + tilt * power);
        mean += power * kept;
        variance += (power * kept) ** 2;
        product *= kept;
        if (product < MIN_PRODUCT) [lnProduct, product] = [lnProduct + Math.log(product), 1];
      }
      const exponent = lnProduct + Math.log(product) + tilt * level;
      chances[first - 1] = (level * Math.exp(looks * exponent)) / Math.sqrt(variance);
      tilt += ((mean / level - 1) * mean) / variance;
    } while (mean / level - 1 > SADDLE_TOLERANCE * spacing);
    levels[--first] = level;
    peak = Math.max(peak, chances[first]!);
    if (chances[first]! < TAIL * peak) break;
    level *= shrink;
  }
  return lawBetween(first, MAX_NODES, looks * factor, spacing);
}

/** The step in ln τ, over the deviation of the mean of all the cells' looks. */
const RANKED_STEP = 1.2;

/** The law of OS-CFAR's τ, from the exact chance that it lies below each of some levels. */
function rankedLaws(settings: DetectorSettings, factor: number) {
  const { looks, cfarCells } = settings;
  const rank = cfarRankOf(settings);
  const spacing = RANKED_STEP / Math.sqrt(looks * Math.max(cfarCells, 8));
  const byCountAbove = new Float64Array(cfarCells - rank + 1);
  const sorted = new Float64Array(cfarCells);

  function chanceBelow(level: number): number {
    const counts = byCountAbove.length;
    for (let count = 0; count < counts; count++) byCountAbove[count] = count ? 0 : 1;
    let above = 0;
    let power = NaN;
    let below = 1;
    // From the brightest down, so that the first cell too faint to pass the level ends the loop.
    for (let cell = cfarCells - 1; cell >= 0; cell--) {
      if (sorted[cell] !== power) above = noiseExceedance(looks, level / (power = sorted[cell]!));
      if (above < TAIL * TAIL) break;
      let carried = 0;
      for (let count = 0; count < counts; count++) {
        const moved = above * byCountAbove[count]!;
        byCountAbove[count]! += carried - moved;
        carried = moved;
      }
      // What is carried past the last count has too many cells above the level.
      below -= carried;
    }
    return below;
  }

  return (reference: readonly number[]): ThresholdLaw => {
    sorted.set(reference);
    const start = looks * sorted.sort()[rank - 1]!;
    const levelAt = (edge: number) => start * Math.exp((edge - MAX_NODES / 2) * spacing);
    const atStart = chanceBelow(start);
    let [first, end] = [MAX_NODES / 2, MAX_NODES / 2];
    for (let below = atStart; below > TAIL && first > 0; below -= chances[first]!)
      chances[--first] = below - chanceBelow(levelAt(first));
    for (let below = atStart; below < 1 - TAIL && end < MAX_NODES; below += chances[end++]!)
      chances[end] = chanceBelow(levelAt(end + 1)) - below;
    for (let node = first; node < end; node++) levels[node] = levelAt(node + 0.5);
    return lawBetween(first, end, factor, spacing);
  };
}

/** In one look, an exponential power passes CA-CFAR's τ with this chance exactly. */
function passesAverage(reference: readonly number[], factor: number, mean: number): number {
  let odds = 1;
  for (const power of reference) odds *= 1 + (factor * power) / mean;
  return 1 / odds;
}

/**
 * `knownCellsResponse` for a CFAR, in microseconds, for a map. It resolves the bulk of τ's law
 * alone, so a rate under about 0.001 may come out too low.
 */
export function quickCfar(
  settings: DetectorSettings,
  factor: number,
): (powers: Powers, target: Target) => Chances {
  const { looks, detector } = settings;
  const lawOf =
    detector === "osCfar"
      ? rankedLaws(settings, factor)
      : (reference: readonly number[]) => averagedLaw(reference, looks, factor);

  return ({ test, reference }, target) => {
    if (detector === "caCfar" && looks === 1 && TARGET_LAW[target.model] === "exponential") {
      const pd = passesAverage(reference, factor, test + target.power);
      return { pd, actualFalseAlarmRate: passesAverage(reference, factor, test) };
    }
    const law = lawOf(reference);
    const rate = Math.min(1, detectionChance(looks, NO_TARGET, test, law, TAIL));
    const pd = clamp(detectionChance(looks, target, test, law, TAIL), rate, 1);
    return { pd, actualFalseAlarmRate: rate };
  };
}
