import { groups } from "d3-array";
import type { Warning } from "../../../core/errors.ts";
import type { Unit } from "../../../core/quantity/field.ts";
import { formatQuantity } from "../../../core/quantity/format.ts";
import type { FullwaveResult, Theories } from "../../../core/studies/fullwave/result.ts";

/** With fewer scenes a point, the intervals themselves are not to be trusted. */
const MIN_SCENES = 20;

const WIDEST_INTERVAL = 0.2;

function isTooFew({ scenes, low, high }: FullwaveResult): boolean {
  return scenes < MIN_SCENES || high - low > WIDEST_INTERVAL;
}

type Point = readonly [x: number, estimate: FullwaveResult];

function judge(name: string, key: keyof Theories, points: readonly Point[], unit: Unit): string {
  const misses = points
    .filter(([, estimate]) => estimate[key] < estimate.low || estimate[key] > estimate.high)
    .map(([x, estimate]) => ({ x, gap: estimate[key] - estimate.pdc }));
  const [worst] = misses.toSorted((a, b) => Math.abs(b.gap) - Math.abs(a.gap));
  if (!worst) return `${name} lies inside the waves' interval at every point.`;

  const count = `${misses.length} of ${points.length} points`;
  const lean = `${worst.gap > 0 ? "optimistic" : "pessimistic"} by ${Math.abs(worst.gap).toFixed(3)}`;
  const where = formatQuantity(worst.x, unit);
  const chance = misses.length === 1 ? " A single miss can be chance." : "";
  return `${name} misses the waves' interval at ${count}. It departs most at ${where}, where it is ${lean}.${chance}`;
}

/** What a sweep shows, from its own numbers. */
export function concludeSweep(points: readonly Point[], unit: Unit): string {
  const early = points.filter(([, estimate]) => isTooFew(estimate)).length;
  if (early > 0)
    return `It is too early to judge: ${early} of ${points.length} points have too few scenes. Each needs at least ${MIN_SCENES}, and an interval within ±${WIDEST_INTERVAL / 2}.`;
  const widest = Math.max(...points.map(([, { low, high }]) => (high - low) / 2));
  return [
    judge("Theorem 1", "theorem1", points, unit),
    judge("The coherent theory", "coherentTheory", points, unit),
    `The widest interval is ±${widest.toFixed(3)}, so a smaller error could go unseen.`,
  ].join(" ");
}

/** The warnings of every point, each said once with the points that it bears on. */
export function sweepWarnings(points: readonly Point[], unit: Unit): Warning[] {
  const all = points.flatMap(([x, { warnings }]) => warnings.map((warning) => ({ ...warning, x })));
  return groups(all, ({ code }) => code).map(([code, ofCode]) => {
    const sentences = groups(ofCode, ({ message }) => message).map(([message, alike]) => {
      const places = alike.map(({ x }) => formatQuantity(x, unit)).join(", ");
      return `At ${alike.length === points.length ? "every point" : places}: ${message}`;
    });
    return { code, message: sentences.join(" ") };
  });
}

/** The grid alone can move the estimate by about this much. */
const GRID_ERROR = 0.015;

interface Verdict {
  name: string;
  /** The theory less the waves. */
  gap: number;
  agrees: boolean;
}

const size = (value: number) => Math.abs(value).toFixed(3);
const capital = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

function departure({ name, gap }: Verdict): string {
  const side = gap > 0 ? `optimistic, ${size(gap)} above` : `pessimistic, ${size(gap)} below`;
  const caveat = Math.abs(gap) < GRID_ERROR ? ", though the grid's own error is as large" : "";
  return `${capital(name)} is ${side} the waves${caveat}.`;
}

/** Shadowing is the one effect that the run measures apart from the rest. */
function cause({ name, gap }: Verdict, { pdc, unshadowedPdc }: FullwaveResult): string {
  const cost = unshadowedPdc - pdc;
  const share = cost / gap;
  const effect = `The target's shadowing ${cost >= 0 ? "costs" : "adds"} ${size(cost)}`;
  if (share < 0.1) return `${effect}, so the gap comes from the clutter's echo instead.`;
  if (share > 0.9) return `${effect}, which is enough to explain the gap from ${name}.`;
  const percent = 10 * Math.round(10 * share);
  return `${effect}, about ${percent}% of the gap from ${name}; the rest is in the clutter's echo.`;
}

/** What a reader should take from a run, finished or not, by its own numbers alone. */
export function conclude(result: FullwaveResult): string {
  const { pdc, low, high, scenes } = result;
  const interval = `${size(low)} to ${size(high)}`;
  if (isTooFew(result)) {
    const count = scenes === 1 ? "One scene is" : `${scenes} scenes are`;
    return `${count} too few to judge the theories: the waves could give anything from ${interval}.`;
  }

  const judge = (name: string, value: number): Verdict => ({
    name,
    gap: value - pdc,
    agrees: value >= low && value <= high,
  });
  const paper = judge("Theorem 1", result.theorem1);
  const coherent = judge("the coherent theory", result.coherentTheory);
  const [closer, farther] =
    Math.abs(paper.gap) <= Math.abs(coherent.gap) ? [paper, coherent] : [coherent, paper];

  if (closer.agrees && farther.agrees) {
    return `Both theories agree with the waves, within their interval of ${interval}. These ${scenes} scenes cannot tell the two apart.`;
  }
  if (closer.agrees) {
    const agreement = `${capital(closer.name)} agrees with the waves, within their interval of ${interval}.`;
    return [agreement, departure(farther), cause(farther, result)].join(" ");
  }
  const opening = `Both theories lie outside the waves' interval of ${interval}, and ${closer.name} is the closer.`;
  return [opening, departure(closer), departure(farther), cause(closer, result)].join(" ");
}
