import { GOLDEN_CUT, type Sample } from "./search.ts";
import type { Steps } from "./steps.ts";

/** A function that may be slow. NaN stands for a value that could not be found. */
export type SlowFunction = (x: number) => Steps<number>;

export interface LevelSearch {
  level: number;
  /** How closely a crossing is placed. */
  rootTolerance: number;
  /** How closely a peak or a dip is placed. */
  turnTolerance: number;
  /** A turn no deeper than this may be the function's own error. */
  noise: number;
  /** At most this many turns are refined, the deepest first. */
  mostTurns: number;
}

/** A local extremum of a scan, with the samples on either side. `sign` is 1 at a peak. */
interface Turn {
  sign: 1 | -1;
  before: Sample;
  at: Sample;
  after: Sample;
  depth: number;
}

function highest(samples: readonly Sample[]): Sample | undefined {
  const known = samples.filter(({ value }) => !Number.isNaN(value));
  return known.reduce((best, each) => (each.value > best!.value ? each : best), known[0]);
}

function turnsOf(scan: readonly Sample[], sign: 1 | -1): Turn[] {
  return scan.flatMap((at, index) => {
    const before = scan[index - 1] ?? at;
    const after = scan[index + 1] ?? at;
    const drops = [before, after].map(({ value }) => sign * (at.value - value));
    const depth = Math.max(...drops);
    return Math.min(...drops) >= 0 && depth > 0 ? [{ sign, before, at, after, depth }] : [];
  });
}

/** Golden cuts need no slope, so they also find a peak at a kink or on the edge of a cliff. */
function* refineTurn(f: SlowFunction, turn: Turn, tolerance: number): Steps<Sample> {
  let [low, high, best] = [turn.before.x, turn.after.x, turn.at];
  while (high - low > tolerance) {
    const widerSide = best.x - low > high - best.x ? low - best.x : high - best.x;
    const x = best.x + GOLDEN_CUT * widerSide;
    const trial = { x, value: yield* f(x) };
    const isBetter = turn.sign * (trial.value - best.value) > 0;
    const edge = isBetter ? best.x : x;
    if (isBetter === x > best.x) low = edge;
    else high = edge;
    if (isBetter) best = trial;
  }
  return best;
}

/** Bisection that ends on the side at or above the level. */
function* crossing(f: SlowFunction, inside: number, outside: number, search: LevelSearch) {
  let [good, bad] = [inside, outside];
  while (Math.abs(good - bad) > search.rootTolerance) {
    const middle = (good + bad) / 2;
    if ((yield* f(middle)) >= search.level) good = middle;
    else bad = middle;
  }
  return good;
}

/**
 * Where f is at or above a level, and its highest sample. A narrow stretch or gap can lie between
 * two points of the rising `grid`, so peaks and dips are refined before crossings are bracketed.
 */
export function* stretchesAbove(
  f: SlowFunction,
  grid: readonly number[],
  search: LevelSearch,
): Steps<{ stretches: [number, number][]; best: Sample | undefined }> {
  const samples: Sample[] = [];
  for (const x of grid) samples.push({ x, value: yield* f(x) });

  const top = highest(samples);
  const passes = (sample: Sample | undefined) => !!sample && sample.value >= search.level;
  const turns = [...turnsOf(samples, 1), ...turnsOf(samples, -1).filter(({ at }) => passes(at))]
    .filter(({ at, depth }) => at === top || depth > search.noise)
    .sort((a, b) => b.depth - a.depth)
    .slice(0, search.mostTurns);
  for (const turn of turns) samples.push(yield* refineTurn(f, turn, search.turnTolerance));
  samples.sort((a, b) => a.x - b.x);

  const stretches: [number, number][] = [];
  let from = 0;
  for (const [index, sample] of samples.entries()) {
    if (!passes(sample)) continue;
    const [before, after] = [samples[index - 1], samples[index + 1]];
    const { x } = sample;
    if (!passes(before)) from = yield* crossing(f, x, before?.x ?? x, search);
    if (!passes(after)) stretches.push([from, yield* crossing(f, x, after?.x ?? x, search)]);
  }
  return { stretches, best: highest(samples) };
}

/**
 * The stretches in which f could not be found, each reaching to the known values on either side.
 * `samples` holds all that a search tried, so it has closed in from above the level already.
 */
export function* unknownStretches(
  f: SlowFunction,
  samples: readonly Sample[],
  search: LevelSearch,
): Steps<[number, number][]> {
  function* isBelow(x: number): Steps<number> {
    return (yield* f(x)) < search.level ? Infinity : -Infinity;
  }
  function* edge(unknown: Sample, known: Sample | undefined): Steps<number> {
    if (!known || known.value >= search.level) return (known ?? unknown).x;
    return yield* crossing(isBelow, known.x, unknown.x, search);
  }

  const sorted = samples.toSorted((a, b) => a.x - b.x);
  const isUnknown = (sample: Sample | undefined) => Number.isNaN(sample?.value);
  const stretches: [number, number][] = [];
  let from = 0;
  for (const [index, sample] of sorted.entries()) {
    if (!isUnknown(sample)) continue;
    const [before, after] = [sorted[index - 1], sorted[index + 1]];
    if (!isUnknown(before)) from = yield* edge(sample, before);
    if (!isUnknown(after)) stretches.push([from, yield* edge(sample, after)]);
  }
  return stretches;
}
