/** The distribution of a power, as points in rising order. The chances add up to 1. */
export interface Law {
  powers: Float64Array;
  chances: Float64Array;
}

/** Bins of equal `width` in ln(floor + power). Points rarer than `leastChance` are dropped. */
export interface Grid {
  floor: number;
  width: number;
  leastChance: number;
}

/** A variance below this share of the second moment is rounding error. */
const MIN_VARIANCE = 1e-9;

export function certainly(power: number): Law {
  return { powers: Float64Array.of(power), chances: Float64Array.of(1) };
}

/** A law from weights that are only in proportion to its chances. */
export function lawOf(powers: ArrayLike<number>, weights: ArrayLike<number>): Law {
  const chances = new Float64Array(weights);
  let total = 0;
  for (const chance of chances) total += chance;
  for (let at = 0; at < chances.length; at++) chances[at]! /= total;
  return { powers: new Float64Array(powers), chances };
}

export function greatestOf({ powers }: Law): number {
  return powers[powers.length - 1]!;
}

/** The mean of f over a law. */
export function meanOver({ powers, chances }: Law, f: (power: number) => number): number {
  let sum = 0;
  for (let at = 0; at < powers.length; at++) sum += chances[at]! * f(powers[at]!);
  return sum;
}

/**
 * Gathers points between two powers into bins, and makes each bin the two points that have its
 * chance, mean, variance and skew. No chance is negative, so far tails keep their digits.
 */
export class Bins {
  readonly edges: Float64Array;
  /** 1 / (floor + edge). Offsets are taken in this unit, so that their cubes cannot overflow. */
  readonly units: Float64Array;
  /** Four for each bin, about its lower edge. */
  readonly moments: Float64Array;
  private readonly grid: Grid;

  constructor(grid: Grid, least: number, greatest: number) {
    const { floor, width } = grid;
    const first = Math.floor(Math.log1p(least / floor) / width);
    const count = Math.floor(Math.log1p(greatest / floor) / width) - first + 1;
    this.grid = grid;
    this.edges = new Float64Array(count + 1);
    this.units = new Float64Array(count);
    this.moments = new Float64Array(4 * count);
    for (let bin = 0; bin < count; bin++) {
      this.edges[bin] = floor * Math.expm1((first + bin) * width);
      this.units[bin] = 1 / (floor + this.edges[bin]!);
    }
    this.edges[count] = Infinity;
  }

  /** The bin of a power, searching upwards from `bin`. */
  find(power: number, bin: number): number {
    let found = bin;
    while (power >= this.edges[found + 1]!) found++;
    return found;
  }

  /** Adds `shift` + `scale` × each of a law's points from `from` up to `to`, with a weight. */
  addRun(
    law: Law,
    from: number,
    to: number,
    shift: number,
    scale: number,
    weight: number,
    bin = 0,
  ) {
    const { powers, chances } = law;
    const { edges, units, moments } = this;
    let current = bin;
    for (let at = from; at < to; at++) {
      const power = shift + scale * powers[at]!;
      while (power >= edges[current + 1]!) current++;
      const offset = (power - edges[current]!) * units[current]!;
      const chance = weight * chances[at]!;
      const first = chance * offset;
      moments[4 * current]! += chance;
      moments[4 * current + 1]! += first;
      moments[4 * current + 2]! += first * offset;
      moments[4 * current + 3]! += first * offset * offset;
    }
  }

  law(): Law {
    const { edges, units, moments, grid } = this;
    const powers: number[] = [];
    const chances: number[] = [];
    function keep(bin: number, offset: number, chance: number): void {
      if (chance <= grid.leastChance) return;
      powers.push(Math.max(powers.at(-1) ?? 0, edges[bin]! + offset / units[bin]!));
      chances.push(chance);
    }
    for (let bin = 0; bin < units.length; bin++) {
      const chance = moments[4 * bin]!;
      if (chance <= grid.leastChance) continue;
      const mean = moments[4 * bin + 1]! / chance;
      const square = moments[4 * bin + 2]! / chance;
      const variance = square - mean * mean;
      if (variance <= MIN_VARIANCE * square + Number.EPSILON ** 4) {
        keep(bin, mean, chance);
        continue;
      }
      const third = moments[4 * bin + 3]! / chance - mean * (3 * variance + mean * mean);
      const lean = third / (2 * variance);
      const far = Math.abs(lean) + Math.sqrt(lean * lean + variance);
      const below = lean < 0 ? far : variance / far;
      const above = lean < 0 ? variance / far : far;
      keep(bin, mean - below, (chance * above) / (below + above));
      keep(bin, mean + above, (chance * below) / (below + above));
    }
    return lawOf(powers, chances);
  }
}

/** The law of the product of two independent powers. */
export function productOf(a: Law, b: Law, grid: Grid): Law {
  const bins = new Bins(grid, a.powers[0]! * b.powers[0]!, greatestOf(a) * greatestOf(b));
  let bin = 0;
  a.powers.forEach((power, row) => {
    bin = bins.find(power * b.powers[0]!, bin);
    bins.addRun(b, 0, b.powers.length, 0, power, a.chances[row]!, bin);
  });
  return bins.law();
}

/** The same law on another grid. */
export function regrid(law: Law, grid: Grid): Law {
  return productOf(certainly(1), law, grid);
}
