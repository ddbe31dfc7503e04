import { nice, range, ticks } from "d3-array";
import type { Scale, Span } from "../../../core/math/spacing.ts";
import type { ChartData, YAxisSpec } from "./types.ts";

/** The limit keeps a curve that dives towards zero from flattening the others. */
const MAX_DECADES = 12;
/** Below this share of its size, a curve's variation is not worth magnifying. */
const MIN_RELATIVE_HEIGHT = 0.02;
const TICK_COUNT = 5;

/** A probability is magnified only where it hugs an end, so its axis seldom has to change. */
const ZERO_TO_ONE: Span = { min: 0, max: 1, scale: "linear" };
const HUGS_ONE = 0.7;
const HUGS_ZERO = 0.03;

export function isPlottable(value: number | null, scale: Scale): value is number {
  return value !== null && Number.isFinite(value) && (scale === "linear" || value > 0);
}

function logSpan(low: number, high: number): Span {
  const top = Math.max(Math.ceil(Math.log10(high) - 1e-9), -290);
  const bottom = Math.max(Math.min(Math.floor(Math.log10(low)), top - 1), top - MAX_DECADES);
  return { min: Number(`1e${bottom}`), max: Number(`1e${top}`), scale: "log" };
}

function linearSpan(low: number, high: number, isProbability: boolean): Span {
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (size < 1e-290) return { min: 0, max: 1, scale: "linear" };
  const margin = Math.max(0, MIN_RELATIVE_HEIGHT * size - (high - low)) / 2;
  const nearZero = low >= 0 && low < 0.3 * high;
  const top = isProbability ? Math.min(1, high + margin) : high + margin;
  const [min, max] = nice(nearZero ? 0 : low - margin, top, TICK_COUNT);
  return { min, max, scale: "linear" };
}

/** The round span that holds the data. */
export function fitSpan(
  { lines, dots = [], marks = [], band }: ChartData,
  { quantity, scale }: YAxisSpec,
): Span {
  let low = Infinity;
  let high = -Infinity;
  function include(y: number | null): void {
    if (!isPlottable(y, scale)) return;
    low = Math.min(low, y);
    high = Math.max(high, y);
  }
  for (const { points } of [...lines, ...dots]) for (const point of points) include(point[1]);
  for (const mark of marks) include(mark.y);
  for (const [, ...edges] of band?.points ?? []) edges.forEach(include);

  if (low > high) return { min: scale === "log" ? 0.1 : 0, max: 1, scale };
  if (scale === "log") return logSpan(low, high);
  const isProbability = quantity.unit === "probability";
  if (isProbability && low >= 0 && low < HUGS_ONE && high > HUGS_ZERO) return ZERO_TO_ONE;
  return linearSpan(low, high, isProbability);
}

/**
 * The span to show during a drag. Redrawing an axis is slow and hides the curve's movement, so it
 * changes only when the data leaves it, and then with room to spare.
 */
export function holdSpan(held: Span, needed: Span, { quantity }: YAxisSpec): Span {
  if (held.scale !== needed.scale) return needed;
  const below = needed.min < held.min;
  const above = needed.max > held.max;
  if (!below && !above) return held;

  const ceiling = quantity.unit === "probability" ? 1 : Infinity;
  if (held.scale === "log") {
    const low = below ? needed.min / 10 : held.min;
    return logSpan(low, Math.min(ceiling, above ? needed.max * 10 : held.max));
  }
  if (ceiling === 1 && needed.min >= 0) return ZERO_TO_ONE;
  const room = 2 * (Math.max(held.max, needed.max) - Math.min(held.min, needed.min));
  const floor = needed.min >= 0 ? 0 : -Infinity;
  const low = below ? Math.max(floor, needed.min - room) : held.min;
  return linearSpan(low, Math.min(ceiling, above ? needed.max + room : held.max), false);
}

/** The first digits of the ticks in each decade, from the densest choice. */
const LEADS = [
  [1, 2, 5],
  [1, 3],
];

function logTicks({ min, max }: Span, count: number): number[] {
  const decades = Math.log10(max / min);
  if (decades < 0.7) return ticks(min, max, count);
  const leads = LEADS.find((each) => each.length * decades <= count + 0.5) ?? [1];
  const stride = Math.max(1, Math.ceil(decades / (count + 1)));
  return range(Math.floor(Math.log10(min)), Math.ceil(Math.log10(max)) + 1)
    .filter((power) => power % stride === 0)
    .flatMap((power) => leads.map((lead) => Number(`${lead}e${power}`)))
    .filter((tick) => tick >= min && tick <= max);
}

export function ticksOf(span: Span, count = TICK_COUNT): number[] {
  return span.scale === "log" ? logTicks(span, count) : ticks(span.min, span.max, count);
}
