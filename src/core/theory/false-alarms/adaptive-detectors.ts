import type { Steps } from "../../math/steps.ts";
import type { ThresholdRule } from "../../radar/threshold-rule.ts";
import { NEGLIGIBLE_CHANCE, type EchoGroup } from "./cell-echoes.ts";
import { bulkWidth, crossingsOf, type Chances, type ThresholdLaw } from "./crossings.ts";
import type { Target } from "./detector.ts";
import { certainly, meanOver, productOf, regrid, type Grid, type Law } from "./discrete-law.ts";
import { noiseDetector, noiseThreshold, scaled, type DetectorSettings } from "./in-noise.ts";
import { sumOf, sumOfDraws } from "./law-sums.ts";
import { lawFromDensity, lnLeastSum, rankedLaw, splitter, sumLaw } from "./reference-laws.ts";
import { greatestSum, noiseExceedance, summedExceedance } from "./summed-looks.ts";
import { quickMeanOverGains } from "./target-gains.ts";
import { totalPower } from "./total-power.ts";

/** A detector whose laws are found, so that each further target costs little. */
export type Response = (target: Target) => Chances;

type Cfar = Extract<ThresholdRule, { cells: number }>;

/** Across one bin, the chance of a false alarm changes by about this many nepers at most. */
const NEPERS_PER_BIN = 2;

/** Layouts this much rarer than the false-alarm rate are dropped. */
const RARE_SHARE = 1e-6;

/** Bins that resolve the tail in which the threshold lies. */
function tailGrid({ looks, falseAlarmRate }: DetectorSettings): Grid {
  // P_D needs the bulk resolved however high the rate is.
  const rate = Math.min(falseAlarmRate, 1e-4);
  const steepness = noiseThreshold(looks, rate) - looks + 4;
  const leastChance = Math.max(NEGLIGIBLE_CHANCE, RARE_SHARE * rate);
  return { floor: 1, width: NEPERS_PER_BIN / steepness, leastChance };
}

/** The grid for a sum that κ multiplies, and the law of one cell's sum over its mean power. */
function averagingGrid(looks: number, factor: number, leastPower: number, tail: Grid) {
  const floor = looks / (2 * factor);
  const fading = { ...tail, floor: 1e-3 * Math.min(1, floor) };
  return {
    grid: { ...tail, floor: floor * leastPower },
    unitSum: regrid(sumLaw(looks, tail.width / 3), fading),
  };
}

/** A ranked sum is no narrower, in its logarithm, than the mean of all the cells' looks. */
function rankedSpacing(looks: number, cells: number, { width }: Grid): number {
  return Math.min(width / 2, 0.8 / Math.sqrt(looks * cells));
}

function* referenceLaw(rule: Cfar, looks: number, cell: Law, tail: Grid): Steps<ThresholdLaw> {
  const leastPower = cell.powers[0]!;
  const bulk = regrid(cell, { ...tail, floor: leastPower / 8, width: bulkWidth(looks) });
  if (rule.kind === "osCfar") {
    const parts = Math.ceil(tail.width / rankedSpacing(looks, rule.cells, tail));
    const law = yield* rankedLaw(bulk, { ...rule, looks }, tail.width, parts);
    return { ...law, spacing: tail.width / parts };
  }
  const { grid, unitSum } = averagingGrid(looks, rule.factor, leastPower, tail);
  const law = yield* sumOfDraws(productOf(bulk, unitSum, grid), rule.cells, grid);
  return { ...law, spacing: tail.width / 2 };
}

/** A threshold that is the same multiple of the cell's mean power in every layout. */
function mapResponse(looks: number, factor: number, cell: Law, rate: number): Response {
  return (target) => {
    const passing = (power: number) => summedExceedance(looks, factor * power, target, power);
    return { pd: Math.min(1, meanOver(cell, passing)), actualFalseAlarmRate: rate };
  };
}

/** The same detector, for a target whose echo may have a law of gains. */
function overGains(response: Response): Response {
  return (target) => {
    if (!target.gains) return response(target);
    const pd = quickMeanOverGains(target, (seen) => response(seen).pd);
    return { ...response({ model: target.model, power: target.power }), pd };
  };
}

/** A clutter map or a CFAR, in Poisson clutter of α = 1. */
export function* adaptiveResponse(
  settings: DetectorSettings,
  rule: Exclude<ThresholdRule, { kind: "fixed" }>,
  echoes: readonly EchoGroup[],
): Steps<Response> {
  const { looks, falseAlarmRate } = settings;
  const tail = tailGrid(settings);
  const clutter = yield* totalPower(echoes, tail.width);
  const cell = { ...clutter, powers: clutter.powers.map((power) => 1 + power) };
  if (rule.kind === "clutterMap")
    return overGains(mapResponse(looks, rule.factor, cell, falseAlarmRate));
  const reference = yield* referenceLaw(rule, looks, cell, tail);
  return overGains(crossingsOf(looks, cell, scaled(reference, rule.factor)));
}

/** The law of the `rank`-th smallest sum, among cells of known mean powers. */
function rankedAmong(powers: readonly number[], looks: number, rank: number, step: number): Law {
  const splitters = powers.map((power) => splitter(certainly(power), looks));
  const ranked = powers.toSorted((a, b) => a - b)[rank - 1]!;
  const end = Math.log(ranked * greatestSum(looks));
  const lnPowers: number[] = [];
  const lnDensities: number[] = [];
  for (let at = Math.log(ranked) + lnLeastSum(looks); at < end; at += step) {
    // By the count of cells below the level: its chance, and the density of one more at the level.
    const chances = new Float64Array(rank).fill(1, 0, 1);
    const densities = new Float64Array(rank);
    for (const splitAt of splitters) {
      const { below, above, density } = splitAt(Math.exp(at));
      for (let count = rank - 1; count >= 0; count--) {
        const fewer = count > 0 ? densities[count - 1]! : 0;
        densities[count] = densities[count]! * above + fewer * below + chances[count]! * density;
        chances[count] = chances[count]! * above + (count > 0 ? chances[count - 1]! * below : 0);
      }
    }
    lnPowers.push(at);
    lnDensities.push(Math.log(densities[rank - 1]!));
  }
  return lawFromDensity(lnPowers, lnDensities);
}

function referenceAmong(rule: Cfar, looks: number, powers: readonly number[], tail: Grid) {
  if (rule.kind === "osCfar") {
    const spacing = rankedSpacing(looks, powers.length, tail);
    return { ...rankedAmong(powers, looks, rule.rank, spacing), spacing };
  }
  const { grid, unitSum } = averagingGrid(looks, rule.factor, Math.min(...powers), tail);
  const sums = powers.map((power) => productOf(certainly(power), unitSum, grid));
  return { ...sums.reduce((a, b) => sumOf(a, b, grid)), spacing: tail.width / 2 };
}

/**
 * Any detector on Gaussian cells of known mean powers, noise included. A CFAR reads `cfarCells`
 * reference powers. A fixed detector needs its `rule`, unless its threshold is that of noise alone.
 */
export function knownCellsResponse(
  settings: DetectorSettings,
  powers: { test: number; reference: readonly number[] },
  rule: ThresholdRule = noiseDetector(settings).rule,
): Response {
  const { looks, falseAlarmRate } = settings;
  const cell = certainly(powers.test);
  if (rule.kind === "clutterMap") return mapResponse(looks, rule.factor, cell, falseAlarmRate);
  if (rule.kind === "fixed") {
    const rate = noiseExceedance(looks, rule.threshold / powers.test);
    return mapResponse(looks, rule.threshold / powers.test, cell, rate);
  }
  const reference = referenceAmong(rule, looks, powers.reference, tailGrid(settings));
  return crossingsOf(looks, cell, scaled(reference, rule.factor));
}
