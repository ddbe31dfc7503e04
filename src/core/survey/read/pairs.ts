import { usualRange } from "./degrees.ts";
import { type Heading, PAIR_COUNT, PLOT_PAIRS } from "./headings.ts";
import { countsRows, isNumber } from "./numbers.ts";
import { sampleOf, type Table } from "./table.ts";

/** Two columns whose headers name a position. */
export interface Pair {
  x: number;
  y: number;
  /** Which pair of names they go by. */
  kind: number;
  isExact: boolean;
  /** Another column has as good a claim to be its x or y. */
  isContested: boolean;
}

function pairsOfKind(table: Table, headings: Heading[], kind: number): Pair[] {
  const namedAs = (axis: number) =>
    [...headings.keys()].filter((column) => {
      const { place } = headings[column]!;
      return place?.pair === kind && place.axis === axis;
    });
  const [xs, ys] = [namedAs(0), namedAs(1)];
  const isExact = (column: number) => headings[column]!.place!.isExact;
  const likeliest = (named: number[]) => {
    const exact = named.some(isExact) ? named.filter(isExact) : named;
    // R calls its row numbers X when it saves a table a second time.
    const uncounted = exact.filter((column) => !countsRows(sampleOf(table, column)));
    return uncounted.length > 0 ? uncounted : exact;
  };
  const pairOf = ([x, ...otherXs]: number[], [y, ...otherYs]: number[]): Pair[] => {
    if (x === undefined || y === undefined) return [];
    const isContested = otherXs.length + otherYs.length > 0;
    return [{ x, y, kind, isExact: isExact(x) && isExact(y), isContested }];
  };
  const [firstXs, firstYs] = [likeliest(xs), likeliest(ys)];
  const otherXs = xs.filter((column) => !firstXs.includes(column));
  const otherYs = ys.filter((column) => !firstYs.includes(column));
  return [...pairOf(firstXs, firstYs), ...pairOf(otherXs, otherYs)];
}

/** Every pair that the header names, the likeliest first. */
export function namedPairs(table: Table, headings: Heading[]): Pair[] {
  return [...Array(PAIR_COUNT).keys()]
    .flatMap((kind) => pairsOfKind(table, headings, kind))
    .sort((a, b) => Number(b.isExact) - Number(a.isExact));
}

/** A pair of places in the whole plot, if it spreads much further than the given one. */
export function widerPlotPair(table: Table, pairs: Pair[], pair: Pair): Pair | undefined {
  const spanOf = ({ x, y }: Pair) =>
    usualRange(sampleOf(table, x)).span + usualRange(sampleOf(table, y)).span;
  return pairs.find(
    (other) => PLOT_PAIRS.includes(other.kind) && spanOf(other) > 1.5 * spanOf(pair),
  );
}

/** How many different positions two columns give in the first rows. */
export function countPositions(table: Table, { x, y }: { x: number; y: number }): number {
  const positions = table.sample.map(({ cells }) => [cells[x] ?? "", cells[y] ?? ""]);
  return new Set(positions.filter((cells) => cells.every(isNumber)).map(String)).size;
}
