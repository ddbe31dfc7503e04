import { castsShadows } from "../../clutter/blockers.ts";
import { memoiseOn } from "../../math/memoise.ts";
import { clamp } from "../../math/spacing.ts";
import { LN_PER_DB } from "../../math/units.ts";
import { ANTENNA_KEYS, type AntennaSettings } from "../../radar/antenna.ts";
import { cellWeights, type CellWeights } from "../../radar/cell-weights.ts";
import { CELL_KEYS, type CellGeometry } from "../../radar/range-cell.ts";
import { weightBins } from "../../radar/weight-rule.ts";
import { sumLaw, totalCount, wholeWindow, type GridLaw } from "./jump-sum.ts";
import { pathJumps, SHADOW_KEYS, type ShadowedPath } from "./jumps.ts";

/** Values of ln g, lowest first, with chances that add up to 1. Callers share the arrays. */
export interface GainRule {
  lnGains: Float64Array;
  chances: Float64Array;
}

/** The same on an even grid. Each chance is spread over its step, but for the atom at 0. */
export interface GainLaw extends GainRule {
  step: number;
  /** The atom: the chance of no blocker at all. The entry at 0 includes it. */
  clearChance: number;
}

const NO_SHADOW: GainLaw = {
  lnGains: Float64Array.of(0),
  chances: Float64Array.of(1),
  step: 1,
  clearChance: 1,
};

/** The grid reaches this far below its top, so that it can stay fine. Deeper shadows count as that deep. */
const DEPTH_NEPERS = 126;

/** A law whose top is below this hides every target, so its grid need not be fine. */
const LN_DARK = -100;

const DEEP_FADE_DB = 10;

const LAWS_KEPT = 256;
const RULES_KEPT = 1024;

function trimmed({ step, first, chances }: GridLaw, clearChance: number): GainLaw {
  const start = chances.findIndex((chance) => chance > 0);
  let end = chances.length;
  while (chances[end - 1] === 0) end--;
  const lnGains = new Float64Array(end - start);
  for (let index = 0; index < lnGains.length; index++)
    lnGains[index] = (first + start + index) * step;
  return { lnGains, chances: chances.subarray(start, end), step, clearChance };
}

function computeLaw(path: ShadowedPath, depthNepers: number): GainLaw {
  if (!castsShadows(path)) return NO_SHADOW;
  const jumps = pathJumps(path);
  const { low, high } = wholeWindow(jumps);
  const isCut = high - low > depthNepers && high > LN_DARK;
  const law = sumLaw(jumps, { low: isCut ? high - depthNepers : low, high }, isCut);
  return trimmed(law, Math.exp(-totalCount(jumps)));
}

/** The law of an echo's two-way gain g past the blockers of the target's path. Ours. */
export const gainLaw = memoiseOn(
  SHADOW_KEYS,
  (path: ShadowedPath) => computeLaw(path, DEPTH_NEPERS),
  LAWS_KEPT,
);

/** The law without its atom. */
export function blockedChances({ lnGains, chances, clearChance }: GainLaw): Float64Array {
  const blocked = chances.slice();
  const zero = lnGains.indexOf(0);
  if (zero >= 0) blocked[zero] = Math.max(0, blocked[zero]! - clearChance);
  return blocked;
}

/** Slots to a unit, in each of which many nodes give way to two of the same mean and variance. */
const SLOTS_PER_UNIT = 3;

/** Only a law that hides every target is so wide that its slots must widen. */
const MAX_SLOTS = 2 ** 14;

/**
 * A short rule for the sum of two independent variables, highest first. It has six Gauss points to
 * each 2 / `stretch` nepers above `LN_FAINTEST`, and ever fewer below.
 */
function ruleOfSum(one: GainRule, other: GainRule, stretch: number) {
  const least = ({ lnGains }: GainRule) => Math.min(lnGains[0]!, lnGains.at(-1)!);
  const most = ({ lnGains }: GainRule) => Math.max(lnGains[0]!, lnGains.at(-1)!);
  const high = most(one) + most(other);
  const span = high - least(one) - least(other);
  const scale = Math.min(stretch * SLOTS_PER_UNIT, MAX_SLOTS / Math.max(span, 1));
  // Each slot has its mass, and its first two moments about its upper edge.
  const slots = new Float64Array(3 * (Math.ceil(span * scale) + 2));
  const { lnGains, chances } = other;
  for (let outer = 0; outer < one.chances.length; outer++) {
    const chance = one.chances[outer]!;
    const top = high - one.lnGains[outer]!;
    for (let inner = 0; inner < chances.length; inner++) {
      const mass = chance * chances[inner]!;
      const place = (top - lnGains[inner]!) * scale;
      const index = place | 0;
      const offset = place - index;
      slots[3 * index]! += mass;
      slots[3 * index + 1]! += mass * offset;
      slots[3 * index + 2]! += mass * offset * offset;
    }
  }

  const bins = weightBins(stretch * LN_FAINTEST, stretch * LN_BRIGHTEST);
  for (let index = 0; 3 * index < slots.length; index++) {
    const mass = slots[3 * index]!;
    if (mass === 0) continue;
    const mean = slots[3 * index + 1]! / mass;
    const deviation = Math.sqrt(Math.max(0, slots[3 * index + 2]! / mass - mean ** 2));
    bins.add(stretch * (high - (index + mean - deviation) / scale), mass / 2);
    bins.add(stretch * (high - (index + mean + deviation) / scale), mass / 2);
  }
  const { points, weights } = bins.shortened();
  return { points: points.map((point) => point / stretch), weights };
}

/** Rules thin out beyond these values of ln g and ln w, which are 200 dB or more from the target. */
const LN_FAINTEST = -48;
const LN_BRIGHTEST = 90;

/** Two nodes to a neper average any of the formulas to about five digits. */
const RULE_STRETCH = 2 / 3;

function computeRule(path: ShadowedPath, stretch: number): GainRule {
  const law = gainLaw(path);
  if (law.chances.length === 1) return law;
  const blocked = { lnGains: law.lnGains, chances: blockedChances(law) };
  const { points, weights } = ruleOfSum(NO_SHADOW, blocked, stretch);
  const nodes = points.map((lnGain, index) => ({ lnGain, chance: weights[index]! }));
  const atom = 1 - weights.reduce((sum, weight) => sum + weight, 0);
  if (law.clearChance > 0 && atom > 0)
    nodes.push({ lnGain: 0, chance: Math.min(atom, law.clearChance) });
  nodes.sort((one, other) => one.lnGain - other.lnGain);
  return {
    lnGains: Float64Array.from(nodes.map(({ lnGain }) => lnGain)),
    chances: Float64Array.from(nodes.map(({ chance }) => chance)),
  };
}

const ruleAt = memoiseOn(SHADOW_KEYS, computeRule, RULES_KEPT);

/** The law on few nodes, for a function that is smooth over a neper. The atom has its own node. */
export function gainRule(path: ShadowedPath): GainRule {
  return ruleAt(path, RULE_STRETCH);
}

/** Patches spread over the law, on nodes `stretch` times as close as those of `cellWeights`. */
export function spreadOverLaw(cell: CellWeights, path: ShadowedPath, stretch = 1): CellWeights {
  if (cell.areasM2.length === 0) return cell;
  const patches = { lnGains: cell.lnWeights, chances: cell.areasM2 };
  const rule = ruleAt(path, stretch * RULE_STRETCH);
  const { points, weights } = ruleOfSum(patches, rule, stretch);
  return { lnWeights: Float64Array.from(points), areasM2: Float64Array.from(weights) };
}

/** `cellWeights`, with each scatterer's echo multiplied by its own draw of g. */
export const shadowedWeights = memoiseOn(
  [...ANTENNA_KEYS, ...CELL_KEYS, ...SHADOW_KEYS],
  (scenario: AntennaSettings & CellGeometry & ShadowedPath): CellWeights =>
    castsShadows(scenario) ? spreadOverLaw(cellWeights(scenario), scenario) : cellWeights(scenario),
  LAWS_KEPT,
);

/** P(ln g < `lnGain`). */
export function chanceBelow(law: GainLaw, lnGain: number): number {
  const { lnGains, step, clearChance } = law;
  const blocked = blockedChances(law);
  let sum = lnGain > 0 ? clearChance : 0;
  for (let index = 0; index < blocked.length; index++)
    sum += blocked[index]! * clamp((lnGain - lnGains[index]!) / step + 0.5, 0, 1);
  return Math.min(1, sum);
}

function lnMedian({ lnGains, chances, step, clearChance }: GainLaw): number {
  let below = 0;
  let index = 0;
  while (below + chances[index]! < 0.5) below += chances[index++]!;
  if (lnGains[index] !== 0) return lnGains[index]! + step * ((0.5 - below) / chances[index]! - 0.5);
  const pastMiddle = 0.5 - below - chances[index]! / 2;
  const pastAtom = Math.abs(pastMiddle) - clearChance / 2;
  if (pastAtom <= 0) return 0;
  return (Math.sign(pastMiddle) * step * pastAtom) / (chances[index]! - clearChance);
}

/** The median two-way loss to shadow, and the chance of losing over 10 dB. */
export function shadowFigures(path: ShadowedPath) {
  const law = gainLaw(path);
  const holdingMedian = law.chances[0]! < 0.5 ? law : computeLaw(path, Infinity);
  return {
    medianLossDb: 0 - lnMedian(holdingMedian) / LN_PER_DB,
    deepFadeChance: chanceBelow(law, -DEEP_FADE_DB * LN_PER_DB),
  };
}
