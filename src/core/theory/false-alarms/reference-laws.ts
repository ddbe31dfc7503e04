import { lowerGamma } from "../../math/gamma.ts";
import { logPoissonMass } from "../../math/random/poisson.ts";
import type { Steps } from "../../math/steps.ts";
import { NEGLIGIBLE_CHANCE } from "./cell-echoes.ts";
import { greatestOf, lawOf, type Law } from "./discrete-law.ts";
import { greatestSum, leastSum, noiseExceedance } from "./summed-looks.ts";

const LN_NEGLIGIBLE = Math.log(NEGLIGIBLE_CHANCE);

/** Keeps a cell's log-odds finite where one of its tails has been cut off. */
const MIN_TAIL = 1e-200;

const NODES_PER_STEP = 256;

/** A law from ln x and ln of its density in ln x, at even steps: the trapezoid rule. */
export function lawFromDensity(lnPowers: readonly number[], lnDensities: readonly number[]): Law {
  const peak = lnDensities.reduce((a, b) => Math.max(a, b));
  const powers: number[] = [];
  const weights: number[] = [];
  lnDensities.forEach((lnDensity, node) => {
    if (lnDensity - peak < LN_NEGLIGIBLE) return;
    powers.push(Math.exp(lnPowers[node]!));
    weights.push(Math.exp(lnDensity - peak));
  });
  return lawOf(powers, weights);
}

/** ln of a sum of n looks at unit interference that only a negligible share of sums fall below. */
export function lnLeastSum(n: number, lnChance = LN_NEGLIGIBLE): number {
  // Chernoff's bound on the chance below n e^u is exp(n (1 + u − e^u)).
  const depth = -lnChance / n;
  return Math.log(n) - Math.min(depth + 1, depth + Math.sqrt(2 * depth));
}

/** The gamma law of a sum of n looks at unit interference, at even steps of its logarithm. */
export function sumLaw(n: number, step: number): Law {
  const lnPowers: number[] = [];
  for (let at = lnLeastSum(n); at < Math.log(greatestSum(n)); at += step) lnPowers.push(at);
  const lnDensities = lnPowers.map((at) => n * at - Math.exp(at));
  return lawFromDensity(lnPowers, lnDensities);
}

/** One cell's sum against a level: the chances below and above it, and the density in its logarithm. */
export interface Split {
  below: number;
  above: number;
  density: number;
}

/** For a sum of `looks` looks, in a cell whose mean power has this law. */
export function splitter(cell: Law, looks: number): (level: number) => Split {
  const { powers, chances } = cell;
  const [least, greatest] = [leastSum(looks) - Math.sqrt(looks), greatestSum(looks)];
  const lnScale = logPoissonMass(looks - 1, 1) + 1;
  return (level) => {
    let [below, above, density] = [0, 0, 0];
    for (let at = 0; at < powers.length; at++) {
      const t = level / powers[at]!;
      const chance = chances[at]!;
      if (t > greatest) below += chance;
      else if (t < least) above += chance;
      else {
        const own = Math.exp(lnScale + looks * Math.log(t) - t);
        const lower = t < looks ? lowerTail(looks, t, own) : null;
        const upper = lower === null ? noiseExceedance(looks, t) : 1 - lower;
        below += chance * (lower ?? 1 - upper);
        above += chance * upper;
        density += chance * own;
      }
    }
    return { below, above, density };
  };
}

/** P(n, t) below the mean, given tⁿ e⁻ᵗ / Γ(n). */
function lowerTail(n: number, t: number, density: number): number {
  if (n > 200) return lowerGamma(n, t);
  let sum = 1;
  for (let k = n + 1, term = 1; term > 1e-13; k++) sum += term *= t / k;
  return (density * sum) / n;
}

/** ln(1 + eˣ). */
function softplus(x: number): number {
  return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
}

export interface Ranking {
  looks: number;
  cells: number;
  rank: number;
}

/**
 * The law of the `rank`-th smallest sum, among cells whose mean powers each have the law `cell`.
 * One cell's log-odds of lying below a level are found at each `step` of its logarithm. The ranked
 * sum can be far narrower than one cell's, so cubics give `parts` points in each step.
 */
export function* rankedLaw(
  cell: Law,
  { looks, cells, rank }: Ranking,
  step: number,
  parts: number,
): Steps<Law> {
  const splitAt = splitter(cell, looks);
  function nodeAt(lnLevel: number) {
    const { below, above, density } = splitAt(Math.exp(lnLevel));
    const [low, high] = [Math.max(below, MIN_TAIL), Math.max(above, MIN_TAIL)];
    return { odds: Math.log(low / high), slope: (step * density) / (low * high) };
  }
  const lnWeight = (odds: number) => rank * odds - (cells + 1) * softplus(odds);
  const likeliest = Math.log(rank / (cells + 1 - rank));
  const lnLeast = lnWeight(likeliest) + LN_NEGLIGIBLE;

  // A bound on the chance that any `rank` of the cells lie below the start.
  const lnCellChance = LN_NEGLIGIBLE / rank - Math.log(cells / rank) - 1;
  const start = Math.log(cell.powers[0]!) + lnLeastSum(looks, lnCellChance);
  const end = Math.log(greatestOf(cell) * greatestSum(looks));
  const lnPowers: number[] = [];
  const lnDensities: number[] = [];
  let right = nodeAt(start);
  for (let node = 0; start + node * step < end; node++) {
    if (node % NODES_PER_STEP === 0) yield;
    const left = right;
    if (left.odds > likeliest && lnWeight(left.odds) < lnLeast) break;
    right = nodeAt(start + (node + 1) * step);
    if (left.slope === 0 || right.slope === 0) continue;
    if (right.odds < likeliest && lnWeight(right.odds) < lnLeast) continue;
    const rise = right.odds - left.odds;
    const square = 3 * rise - 2 * left.slope - right.slope;
    const cube = left.slope + right.slope - 2 * rise;
    for (let part = 0; part < parts; part++) {
      const x = part / parts;
      const slope = left.slope + x * (2 * square + 3 * x * cube);
      if (slope <= 0) continue;
      const odds = left.odds + x * (left.slope + x * (square + x * cube));
      lnPowers.push(start + (node + x) * step);
      lnDensities.push(lnWeight(odds) + Math.log(slope));
    }
  }
  return lawFromDensity(lnPowers, lnDensities);
}
