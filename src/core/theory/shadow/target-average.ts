import { clamp } from "../../math/spacing.ts";
import { blockedChances, type GainLaw, type GainRule } from "./law.ts";

/** The sum stops once all that is left is below this share of it. */
const NEGLIGIBLE = 1e-7;

/** Gains this unlikely, at the top of the law, are not worth an evaluation. */
const UNLIKELY = 1e-13;

/** The mean over the target's gain of a P_DC that is smooth in ln g, and rises with it. */
export function meanOverGain(rule: GainRule, coverageAt: (lnGain: number) => number): number {
  const { lnGains, chances } = rule;
  let sum = 0;
  let left = 1;
  for (let node = chances.length - 1; node >= 0; node--) {
    if (chances[node]! < UNLIKELY) continue;
    const coverage = coverageAt(lnGains[node]!);
    sum += chances[node]! * coverage;
    left -= chances[node]!;
    if (left * coverage <= NEGLIGIBLE * sum) break;
  }
  return clamp(sum, 0, 1);
}

/** The ln of the room g − n₀ that noise leaves the clutter, rising, with the chance of each. */
function roomsOf(law: GainLaw, lnNoiseTerm: number): { lnRooms: number[]; chances: number[] } {
  const { lnGains, step, clearChance } = law;
  const lnRooms: number[] = [];
  const chances: number[] = [];
  const add = (lnGain: number, chance: number) => {
    if (chance < UNLIKELY || lnGain < lnNoiseTerm) return;
    lnRooms.push(lnGain + Math.log(Math.max(-Math.expm1(lnNoiseTerm - lnGain), Number.EPSILON)));
    chances.push(chance);
  };
  blockedChances(law).forEach((chance, index) => {
    const top = lnGains[index]! + step / 2;
    const share = clamp((top - lnNoiseTerm) / step, 0, 1);
    if (lnGains[index] === 0) add(0, clearChance);
    add(share === 1 ? lnGains[index]! : top - (share * step) / 2, share * chance);
  });
  return { lnRooms, chances };
}

/** What a straight line across one interval may miss P_DC by. The parabola then used misses far less. */
const LINE_TOLERANCE = 1e-3;

/** An interval that can move P_DC by less than this is taken as straight. */
const FLAT_TOLERANCE = 2e-5;

/** A distribution could turn twice within a wider interval, and look straight at its middle. */
const MAX_INTERVAL_NEPERS = 4;

/** Intervals are halved no further than this. */
const MIN_INTERVAL_NEPERS = 1e-4;

interface Sample {
  lnRoom: number;
  within: number;
}

/**
 * P(g ≥ n₀ + C) for a steady target, given ln x ↦ P(C ≤ x). That is a step in g, so it takes the
 * fine law. The costly distribution is sampled only where it turns and the law has weight.
 */
export function steadyOverGain(
  law: GainLaw,
  lnNoiseTerm: number,
  clutterWithin: (lnRoom: number) => number,
): number {
  const { lnRooms, chances } = roomsOf(law, lnNoiseTerm);
  if (lnRooms.length === 0) return 0;
  const sample = (lnRoom: number): Sample => ({ lnRoom, within: clutterWithin(lnRoom) });
  const sumOver = (nodes: number[], value: (lnRoom: number) => number) =>
    nodes.reduce((sum, node) => sum + chances[node]! * value(lnRooms[node]!), 0);

  function sumBetween(low: Sample, high: Sample, nodes: number[]): number {
    const width = high.lnRoom - low.lnRoom;
    const rise = high.within - low.within;
    const mass = sumOver(nodes, () => 1);
    if (width < MIN_INTERVAL_NEPERS) return mass * (low.within + rise / 2);
    const along = (lnRoom: number) => (lnRoom - low.lnRoom) / width;
    const line = (lnRoom: number) => low.within + rise * along(lnRoom);
    if (mass * rise < FLAT_TOLERANCE) return sumOver(nodes, line);

    const middle = sample(low.lnRoom + width / 2);
    const bulge = middle.within - line(middle.lnRoom);
    const isGentle = width <= MAX_INTERVAL_NEPERS && mass * rise < 100 * LINE_TOLERANCE;
    if (mass * rise < LINE_TOLERANCE || (isGentle && mass * Math.abs(bulge) < LINE_TOLERANCE))
      return sumOver(nodes, (at) => line(at) + 4 * bulge * along(at) * (1 - along(at)));
    const lower = nodes.filter((node) => lnRooms[node]! < middle.lnRoom);
    const upper = nodes.filter((node) => lnRooms[node]! >= middle.lnRoom);
    return sumBetween(low, middle, lower) + sumBetween(middle, high, upper);
  }

  const [low, high] = [sample(Math.min(...lnRooms)), sample(Math.max(...lnRooms))];
  return clamp(sumBetween(low, high, [...lnRooms.keys()]), 0, 1);
}
