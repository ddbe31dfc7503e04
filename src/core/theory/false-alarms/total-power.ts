import { clamp } from "../../math/spacing.ts";
import type { Steps } from "../../math/steps.ts";
import { NEGLIGIBLE_CHANCE, type EchoGroup } from "./cell-echoes.ts";
import type { Detector } from "./detector.ts";
import {
  Bins,
  certainly,
  greatestOf,
  lawOf,
  meanOver,
  regrid,
  type Grid,
  type Law,
} from "./discrete-law.ts";
import { sumOf } from "./law-sums.ts";
import { summedExceedance } from "./summed-looks.ts";
import { meanOverGains } from "./target-gains.ts";

/** With 2^10 or more slices for each scatterer, a slice next to never holds three. */
const SPARE_DOUBLINGS = 10;

/** A cell lacks scatterers that are this many on average with a chance of 4e-18. */
const SURE_COUNT = 40;

/** The bins' width for one threshold on one look. The error goes as its fourth power. */
const FIXED_WIDTH = 0.03;

/** A fixed threshold lies above any scatterer that is this many times as common as a false alarm. */
const COMMONER_THAN_ALARMS = 100;

/** Bins need not resolve powers far below the noise, or below the brightest `floorCount` scatterers. */
function powerFloor(echoes: readonly EchoGroup[], floorCount: number): number {
  let brighter = 0;
  for (const { count, power } of echoes) {
    brighter += count;
    if (brighter >= floorCount) return Math.max(1, power);
  }
  return 1;
}

/** A law that spans fewer nepers than this gets narrower bins, down to a share of their width. */
const CROWD = { span: 1.5, leastShare: 1 / 8 };

/** A crowd's total power hardly varies, and would otherwise fall into a bin or two. */
function widthForDouble(half: Law, { floor, width }: Grid): number {
  const span = Math.log((floor + 2 * greatestOf(half)) / (floor + 2 * half.powers[0]!));
  return width * clamp(span / CROWD.span, CROWD.leastShare, 1);
}

/**
 * The law of a layout's summed mean power, in bins of a width in its logarithm. It starts from a
 * thin slice of the Poisson process and doubles it.
 */
export function* totalPower(
  echoes: readonly EchoGroup[],
  width: number,
  floorCount = SURE_COUNT,
): Steps<Law> {
  if (echoes.length === 0) return certainly(0);
  const meanCount = echoes.reduce((sum, { count }) => sum + count, 0);
  const doublings = SPARE_DOUBLINGS + Math.max(0, Math.ceil(Math.log2(meanCount)));
  const sliceCount = meanCount / 2 ** doublings;
  const grid = { floor: powerFloor(echoes, floorCount), width, leastChance: 0 };

  const rising = echoes.toSorted((a, b) => a.power - b.power);
  const powers = rising.map(({ power }) => power);
  const counts = rising.map(({ count }) => count);
  const one = regrid(lawOf(powers, counts), grid);
  const two = sumOf(one, one, grid);
  const slice = new Bins(grid, 0, greatestOf(two));
  slice.addRun(certainly(0), 0, 1, 0, 1, 1);
  slice.addRun(one, 0, one.powers.length, 0, 1, sliceCount);
  slice.addRun(two, 0, two.powers.length, 0, 1, sliceCount ** 2 / 2);

  let law = slice.law();
  for (let left = doublings - 1; left >= 0; left--) {
    const leastChance = NEGLIGIBLE_CHANCE / 2 ** left;
    law = sumOf(law, law, { ...grid, width: widthForDouble(law, grid), leastChance });
    yield;
  }
  return law;
}

/**
 * A fixed threshold at α = 1. Each echo is Gaussian, and so is their sum once the layout's total
 * power is given. It is quicker if it need only serve false-alarm rates up to `maxRate`.
 */
export function* mixtureDetector(
  echoes: readonly EchoGroup[],
  looks = 1,
  maxRate = 1,
): Steps<Detector> {
  // The more looks, the more sharply their sum's tail depends on the power.
  const width = FIXED_WIDTH / Math.sqrt(1 + (looks - 1) / 30);
  const floorCount = Math.min(SURE_COUNT, COMMONER_THAN_ALARMS * maxRate);
  const law = yield* totalPower(echoes, width, floorCount);
  return {
    looks,
    leastRate: 0,
    exceedance: (threshold, target, clutterGain) =>
      meanOverGains(target, function* (seen) {
        yield;
        const passing = (power: number) =>
          summedExceedance(looks, threshold, seen, 1 + clutterGain * power);
        return Math.min(1, meanOver(law, passing));
      }),
  };
}
