/** One point of a discrete distribution of power. */
export interface Atom {
  power: number;
  chance: number;
}

/** Moments are taken about a bin's first power, so that a narrow cluster keeps its digits. */
interface Bin {
  anchor: number;
  chance: number;
  first: number;
  second: number;
  third: number;
}

/** A variance below this share of the second moment is rounding error. */
const MIN_VARIANCE = 1e-9;

/** The two-point Gauss rule: the pair with the bin's chance, mean, variance and skew. */
function atomsOf({ anchor, chance, first, second, third }: Bin): Atom[] {
  const mean = first / chance;
  const variance = second / chance - mean ** 2;
  const atomAt = (offset: number, share: number) => ({
    power: Math.max(0, anchor + mean + offset),
    chance: chance * share,
  });
  if (variance <= (MIN_VARIANCE * second) / chance) return [atomAt(0, 1)];

  const lean = (third / chance - 3 * mean * variance - mean ** 3) / (2 * variance);
  const far = lean + (lean < 0 ? -1 : 1) * Math.sqrt(lean ** 2 + variance);
  const total = far ** 2 + variance;
  return [atomAt(-variance / far, far ** 2 / total), atomAt(far, variance / total)];
}

/** Gathers any number of atoms into bins of equal width in ln(floor + power), two atoms to a bin. */
export function powerBins(floor: number, width: number) {
  const bins: (Bin | undefined)[] = [];

  function add(power: number, chance: number): void {
    const index = Math.floor(Math.log(1 + power / floor) / width);
    const bin = (bins[index] ??= { anchor: power, chance: 0, first: 0, second: 0, third: 0 });
    const offset = power - bin.anchor;
    const moment = chance * offset;
    bin.chance += chance;
    bin.first += moment;
    bin.second += moment * offset;
    bin.third += moment * offset * offset;
  }

  /** The distribution so far, scaled to a total of 1, without atoms rarer than `leastChance`. */
  function atoms(leastChance: number): Atom[] {
    const all = bins.flatMap((bin) => (bin && bin.chance > leastChance ? atomsOf(bin) : []));
    const kept = all.filter(({ chance }) => chance > leastChance);
    const total = kept.reduce((sum, { chance }) => sum + chance, 0);
    return kept.map(({ power, chance }) => ({ power, chance: chance / total }));
  }

  return { add, atoms };
}

export type PowerBins = ReturnType<typeof powerBins>;
