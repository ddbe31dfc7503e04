import { memoise } from "../../math/memoise.ts";
import { clamp } from "../../math/spacing.ts";
import { TARGET_LAW } from "../../scenario/model-options.ts";
import type { Target } from "./detector.ts";
import { regrid, type Law } from "./discrete-law.ts";
import {
  componentTail,
  greatestSum,
  leastSum,
  noiseExceedance,
  summedExceedance,
} from "./summed-looks.ts";

/** The law of τ. Where it is smooth, its points lie about `spacing` apart in ln τ. */
export interface ThresholdLaw extends Law {
  spacing: number;
}

export interface Chances {
  pd: number;
  actualFalseAlarmRate: number;
}

/** A law this rare adds nothing to a P_D, beyond what it adds to the false-alarm rate. */
const LEAST_FOR_PD = 1e-11;

/** So does a pair of a power and a τ whose chance is this share of the P_D found so far. */
const LEAST_SHARE = 1e-7;

/** Powers below this share of a fluctuating target's act on P_D through their mean alone. */
const FAINT_SHARE = 1e-3;

/** The bins' width that resolves a sum of looks in its bulk, though not in its far tails. */
export function bulkWidth(looks: number): number {
  return 0.6 / Math.sqrt(looks + 0.5);
}

/** The chance that a cell with no target passes τ. The cell's mean power and τ are independent. */
export function falseAlarmChance(looks: number, cell: Law, thresholds: Law): number {
  const { powers, chances } = thresholds;
  const [least, greatest] = [leastSum(looks), greatestSum(looks)];
  let [first, passed, sum] = [0, 0, 0];
  cell.powers.forEach((power, row) => {
    while (first < powers.length && powers[first]! < least * power) passed += chances[first++]!;
    let own = passed;
    for (let at = first; at < powers.length && powers[at]! < greatest * power; at++) {
      const passing = noiseExceedance(looks, powers[at]! / power);
      own += chances[at]! * passing;
      if (passing < 1e-9 * own) break;
    }
    sum += cell.chances[row]! * own;
  });
  return Math.min(1, sum);
}

/**
 * τ ↦ the chance of passing it. A strong steady echo makes that a step, which the points of τ's
 * law cannot place. So it is blurred over their spacing, by a kernel that adds no variance.
 */
function passingChance(looks: number, target: Target, power: number, spacing: number) {
  const share = 1 / (1 + target.power / power);
  const variance = (share * (2 - share)) / looks;
  if (TARGET_LAW[target.model] !== "steady" || variance >= spacing ** 2)
    return (threshold: number) => summedExceedance(looks, threshold, target, power);
  const middle = Math.log(looks * (power + target.power)) - variance / 2;
  const excess = (1 - variance / spacing ** 2) / Math.sqrt(8 * Math.PI);
  return (threshold: number) => {
    const z = (Math.log(threshold) - middle) / spacing;
    if (Math.abs(z) > 9) return Number(z < 0);
    return componentTail(z / Math.SQRT2) - excess * z * Math.exp((-z * z) / 2);
  };
}

/** The chance that the target's cell passes τ, at one mean power of its interference. */
export function detectionChance(
  looks: number,
  target: Target,
  power: number,
  { powers, chances, spacing }: ThresholdLaw,
  leastChance = LEAST_FOR_PD,
): number {
  const passingAt = passingChance(looks, target, power, spacing);
  const mean = looks * (power + target.power);
  let sum = 0;
  for (let at = 0; at < powers.length; at++) {
    if (chances[at]! < leastChance * spacing) continue;
    const passing = passingAt(powers[at]!);
    sum += chances[at]! * passing;
    if (powers[at]! > mean && Math.abs(passing) <= leastChance * sum) break;
  }
  return sum;
}

interface Bulks {
  bulk: Law;
  levels: ThresholdLaw;
}

/** `detectionChance`, averaged over the cell's mean power. */
function meanChance(looks: number, target: Target, { bulk, levels }: Bulks): number {
  let sum = 0;
  bulk.chances.forEach((chance, row) => {
    const leastChance = Math.max(LEAST_FOR_PD, (LEAST_SHARE * sum) / chance);
    sum += chance * detectionChance(looks, target, bulk.powers[row]!, levels, leastChance);
  });
  return sum;
}

/**
 * A target ↦ P_D and the false-alarm rate, given the laws of the cell's mean power and of τ.
 * The rate needs their far tails, and is found once. What a target adds to it needs only their
 * bulk, so each target costs a much shorter sum.
 */
export function crossingsOf(looks: number, cell: Law, thresholds: ThresholdLaw) {
  const rate = falseAlarmChance(looks, cell, thresholds);
  const leastPower = cell.powers[0]!;
  const bulksAbove = (floor: number, isSteady: boolean): Bulks => {
    const grid = { floor: floor / 8, width: bulkWidth(looks), leastChance: LEAST_FOR_PD };
    const bulk = regrid(cell, grid);
    const levels = isSteady
      ? thresholds
      : { ...regrid(thresholds, { ...grid, floor: looks * grid.floor }), spacing: 1 };
    return { bulk, levels };
  };
  const unlumped = memoise((isSteady: boolean) => {
    const { bulk, levels } = bulksAbove(leastPower, isSteady);
    return { bulk, levels, alarms: falseAlarmChance(looks, bulk, levels) };
  }, 2);

  return (target: Target): Chances => {
    const isSteady = TARGET_LAW[target.model] === "steady";
    const floor = FAINT_SHARE * target.power;
    if (floor > leastPower) {
      // Once faint powers are lumped, these laws no longer resolve the cell without its target.
      const pd = clamp(meanChance(looks, target, bulksAbove(floor, isSteady)), rate, 1);
      return { pd, actualFalseAlarmRate: rate };
    }
    const { alarms, ...bulks } = unlumped(isSteady);
    const seen = meanChance(looks, target, bulks);
    const added = alarms < 1 ? Math.max(0, seen - alarms) / (1 - alarms) : 0;
    return { pd: Math.min(1, rate + (1 - rate) * added), actualFalseAlarmRate: rate };
  };
}
