import { greatest, groups, least, mean } from "d3-array";
import type { Warning } from "../../../core/errors.ts";
import type { Unit } from "../../../core/quantity/field.ts";
import { formatQuantity } from "../../../core/quantity/format.ts";
import type { FullwaveResult, Theories } from "../../../core/studies/fullwave/result.ts";
import { THEORY_KEYS } from "./series.ts";

/** With fewer scenes a point, the intervals themselves are not to be trusted. */
const MIN_SCENES = 20;

const WIDEST_INTERVAL = 0.2;

function isTooFew({ scenes, low, high }: FullwaveResult): boolean {
  return scenes < MIN_SCENES || high - low > WIDEST_INTERVAL;
}

const NAMES: Record<keyof Theories, string> = {
  theorem1: "Theorem 1",
  coherentTheory: "the coherent theory",
  waveTheory: "the wave theory",
};

interface Verdict {
  key: keyof Theories;
  name: string;
  /** The theory less the waves. */
  gap: number;
  agrees: boolean;
}

function verdictOn(key: keyof Theories, result: FullwaveResult): Verdict {
  const value = result[key];
  const agrees = value >= result.low && value <= result.high;
  return { key, name: NAMES[key], gap: value - result.pdc, agrees };
}

/** Below the last digit shown, one theory is no nearer than another. */
const MIN_LEAD = 0.0005;

const distance = ({ gap }: Verdict) => Math.abs(gap);

/** The simpler theory that is nearer to the waves than the wave theory, if there is one. */
function nearerSimpler(result: FullwaveResult): Verdict | undefined {
  const verdicts = THEORY_KEYS.map((key) => verdictOn(key, result));
  const ofWaveTheory = verdictOn("waveTheory", result);
  const nearest = least(verdicts, distance) ?? ofWaveTheory;
  const lead = distance(ofWaveTheory) - distance(nearest);
  return lead > MIN_LEAD ? nearest : undefined;
}

const size = (value: number) => Math.abs(value).toFixed(3);
const capital = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
const listed = (items: string[]) => new Intl.ListFormat("en-GB").format(items);
const lean = ({ gap }: Verdict) => `${gap > 0 ? "optimistic" : "pessimistic"} by ${size(gap)}`;

type Point = readonly [x: number, estimate: FullwaveResult];

function judge(key: keyof Theories, points: readonly Point[], unit: Unit): string {
  const name = capital(NAMES[key]);
  const misses = points
    .map(([x, estimate]) => ({ x, ...verdictOn(key, estimate) }))
    .filter(({ agrees }) => !agrees);
  const worst = greatest(misses, distance);
  if (!worst) return `${name} lies inside every interval.`;

  const where = `${lean(worst)} at ${formatQuantity(worst.x, unit)}`;
  if (misses.length === 1) return `${name} misses one interval, which can be chance: ${where}.`;
  return `${name} misses ${misses.length} of ${points.length} intervals, at worst ${where}.`;
}

function nearestOver(points: readonly Point[], unit: Unit): string {
  const meanSquare = (key: keyof Theories) =>
    mean(points, ([, estimate]) => verdictOn(key, estimate).gap ** 2);
  const nearest = least(THEORY_KEYS, meanSquare) ?? "waveTheory";
  if (nearest !== "waveTheory")
    return `Overall ${NAMES[nearest]}, though simpler, is nearer to the waves than the wave theory.`;
  const places = points
    .filter(([, estimate]) => nearerSimpler(estimate))
    .map(([x]) => formatQuantity(x, unit));
  const except = places.length > 0 ? `, but a simpler one is nearer at ${listed(places)}` : "";
  return `Overall the wave theory is nearest to the waves${except}.`;
}

/** What a sweep shows, from its own numbers. */
export function concludeSweep(points: readonly Point[], unit: Unit): string {
  const early = points.filter(([, estimate]) => isTooFew(estimate)).length;
  if (early > 0)
    return `It is too early to judge: ${early} of ${points.length} points have too few scenes. Each needs at least ${MIN_SCENES}, and an interval within ±${WIDEST_INTERVAL / 2}.`;
  const widest = Math.max(...points.map(([, { low, high }]) => (high - low) / 2));
  return [
    nearestOver(points, unit),
    ...THEORY_KEYS.map((key) => judge(key, points, unit)),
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

function departure(verdict: Verdict): string {
  const caveat = distance(verdict) < GRID_ERROR ? " (within the grid's own error)" : "";
  return `${verdict.name} is ${lean(verdict)}${caveat}`;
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
  const { low, high, scenes } = result;
  const interval = `${size(low)} to ${size(high)}`;
  if (isTooFew(result)) {
    const count = scenes === 1 ? "One scene is" : `${scenes} scenes are`;
    return `${count} too few to judge the theories: the waves could give anything from ${interval}.`;
  }

  const verdicts = THEORY_KEYS.map((key) => verdictOn(key, result));
  const agreeing = verdicts.filter(({ agrees }) => agrees).map(({ name }) => name);
  const misses = verdicts.filter(({ agrees }) => !agrees);
  const simpler = nearerSimpler(result);
  if (misses.length === 0) {
    const nearest = simpler
      ? ` ${capital(simpler.name)} is nearer than the wave theory, but these`
      : " These";
    return `All three theories agree with the waves, within their interval of ${interval}.${nearest} ${scenes} scenes cannot tell them apart.`;
  }

  const verb = agreeing.length === 1 ? "agrees" : "agree";
  const sentences = [
    agreeing.length === 0
      ? `No theory lies inside the waves' interval of ${interval}.`
      : `${capital(listed(agreeing))} ${verb} with the waves, within their interval of ${interval}.`,
    `${capital(listed(misses.map(departure)))}.`,
  ];
  if (simpler)
    sentences.push(`Here ${simpler.name}, though simpler, is nearer than the wave theory.`);
  // The wave theory has shadows already, so they can explain only the others' gaps.
  const unshadowed = least(
    misses.filter(({ key }) => key !== "waveTheory"),
    distance,
  );
  if (unshadowed && !simpler) sentences.push(cause(unshadowed, result));
  return sentences.join(" ");
}
