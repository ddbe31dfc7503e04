export type Interval = [from: number, to: number];

/**
 * The intervals from 0 to `max` of something that repeats with a period and is symmetric within
 * it, given those of the first half period. Pieces that touch are joined.
 */
export function repeatIntervals(
  half: readonly Interval[],
  period: number,
  max: number,
): Interval[] {
  const [first] = half;
  if (first?.[0] === 0 && first[1] >= Math.min(max, period / 2)) return [[0, max]];

  // In periods, so that ends that touch are equal to the last bit.
  const rising = half.map(([from, to]): Interval => [from / period, to / period]);
  const falling = rising.map(([from, to]): Interval => [1 - to, 1 - from]).reverse();
  const joined: Interval[] = [];
  for (let turn = 0; first && turn * period <= max; turn++) {
    for (const [from, to] of [...rising, ...falling]) {
      const last = joined.at(-1);
      if (last && turn + from <= last[1]) last[1] = turn + to;
      else joined.push([turn + from, turn + to]);
    }
  }
  return joined
    .map(([from, to]): Interval => [from * period, Math.min(max, to * period)])
    .filter(([from]) => from <= max);
}
