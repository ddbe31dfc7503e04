import { clamp } from "../../math/spacing.ts";
import type { Steps } from "../../math/steps.ts";
import { NEGLIGIBLE_CHANCE, type EchoGroup } from "./cell-echoes.ts";
import type { Detector } from "./detector.ts";
import { gaussianExceedance } from "./gaussian-exceedance.ts";
import { powerBins, type Atom, type PowerBins } from "./power-bins.ts";

/** The budget. A convolution's cost grows as the square of the bins, and its error as width⁴. */
const MAX_BINS = 300;
const BIN_WIDTH = { crowded: 0.005, least: 0.03, most: 0.15 };
const CROWD_BINS = 50;

/** Where no other method can resolve the rate, a second or two is worth spending. */
const LAST_RESORT_BINS = 1000;

/** With 2^12 or more slices for each scatterer, a slice next to never holds three. */
const SPARE_DOUBLINGS = 12;

const ROWS_PER_STEP = 64;

/** Bins need not resolve powers far below the noise, or below what 95% of layouts exceed. */
function powerFloor(echoes: readonly EchoGroup[]): number {
  let brighter = 0;
  for (const { count, power } of echoes) {
    brighter += count;
    if (brighter >= 3) return Math.max(1, power / 10);
  }
  return 1;
}

/** A crowd's total power hardly varies, and would otherwise fall into a bin or two. */
function widthAcross(atoms: readonly Atom[], floor: number): number {
  const powers = atoms.map(({ power }) => floor + 2 * power);
  const span = Math.log(Math.max(...powers) / Math.min(...powers));
  return Math.max(BIN_WIDTH.crowded, span / CROWD_BINS);
}

/** Adds the distribution of the sum of two independent draws from `atoms`, times `scale`. */
function* addPairs(bins: PowerBins, atoms: readonly Atom[], scale: number): Steps<void> {
  for (let row = 0; row < atoms.length; row++) {
    const { power, chance } = atoms[row]!;
    bins.add(2 * power, scale * chance * chance);
    for (let column = 0; column < row; column++) {
      const other = atoms[column]!;
      bins.add(power + other.power, 2 * scale * chance * other.chance);
    }
    if (row % ROWS_PER_STEP === 0) yield;
  }
}

/**
 * The distribution of a layout's summed mean power, or null if it spans too many decades.
 * It starts from a thin slice of the Poisson process and doubles it. Chances are only multiplied
 * and added, so the far tail is as accurate as the middle.
 */
export function* totalPower(
  echoes: readonly EchoGroup[],
  isLastResort = false,
): Steps<Atom[] | null> {
  const brightest = echoes[0];
  if (!brightest) return [{ power: 0, chance: 1 }];
  const floor = powerFloor(echoes);
  const span = Math.log1p(brightest.power / floor);
  if (span > BIN_WIDTH.most * (isLastResort ? LAST_RESORT_BINS : MAX_BINS)) return null;
  const width = clamp(span / MAX_BINS, BIN_WIDTH.least, BIN_WIDTH.most);

  const meanCount = echoes.reduce((sum, { count }) => sum + count, 0);
  const doublings = SPARE_DOUBLINGS + Math.max(0, Math.ceil(Math.log2(meanCount)));
  const sliceCount = meanCount / 2 ** doublings;

  const single = powerBins(floor, width);
  for (const { count, power } of echoes) single.add(power, count);
  const one = single.atoms(0);

  let bins = powerBins(floor, width);
  bins.add(0, 1);
  for (const { power, chance } of one) bins.add(power, sliceCount * chance);
  yield* addPairs(bins, one, sliceCount ** 2 / 2);

  for (let left = doublings; left > 0; left--) {
    const half = bins.atoms(NEGLIGIBLE_CHANCE / 2 ** left);
    bins = powerBins(floor, Math.min(width, widthAcross(half, floor)));
    yield* addPairs(bins, half, 1);
  }
  return bins.atoms(NEGLIGIBLE_CHANCE);
}

/** With α = 1 each echo is Gaussian, and so is their sum once the layout's total power is given. */
export function mixtureDetector(atoms: readonly Atom[]): Detector {
  return {
    leastRate: 0,
    *exceedance(threshold, target, clutterGain) {
      yield;
      let sum = 0;
      for (const { power, chance } of atoms)
        sum += chance * gaussianExceedance(threshold, target, 1 + clutterGain * power);
      return Math.min(1, sum);
    },
  };
}
