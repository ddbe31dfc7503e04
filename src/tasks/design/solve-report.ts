import { castsShadows } from "../../core/clutter/blockers.ts";
import { evenlySpaced, type Span } from "../../core/math/spacing.ts";
import type { Steps } from "../../core/math/steps.ts";
import { formatQuantity } from "../../core/quantity/format.ts";
import { isOutOfReach } from "../../core/radar/mount.ts";
import { PARAMETERS } from "../../core/scenario/parameters.ts";
import { buildableRange } from "../../core/scenario/levers.ts";
import { requirementOf } from "../../core/scenario/requirement.ts";
import { blindSpacing, landmarksOf } from "../../core/studies/coverage/landmarks.ts";
import { whyOutOfReach } from "../../core/studies/coverage/signal-warnings.ts";
import { metricProbe } from "../../core/studies/solve/metric-probe.ts";
import { NOTCHES_VISITED, searchCost } from "../../core/studies/solve/search-plan.ts";
import { isInDecibels, keyAxis, type KeyAxis } from "../../core/studies/solve/key-axis.ts";
import { roundInwards } from "./round-inwards.ts";
import { ALL_DIGITS, headlineFor, whereItPasses, whyNowhere } from "./solve-wording.ts";
import { solveSteps, type Solution, type SolveRequest } from "../../core/studies/solve/solve.ts";

const CURVE_POINTS = { quick: 64, slow: 48, simulated: 16 };
const MAX_SPEED_PERIODS = 10;

/** A solution as the page tells it. */
export interface SolveReport extends Solution {
  headline: string;
  sentence: string;
  /** A round value at the edge of an interval that meets the requirement, if there is an edge. */
  offer: { value: number; text: string } | null;
  /** The ends of the intervals, but for those of the accepted range. */
  edges: number[];
  span: Span;
  curve: [value: number, metric: number | null][];
}

/** The slider's span, widened in round steps so that a drag seldom redraws the axis. */
function spanShowing({ key }: SolveRequest, values: number[], axis: KeyAxis): Span {
  const { slider } = PARAMETERS[key];
  const { scale } = slider;
  const step = isInDecibels(key) ? 20 : 1;
  const shown = values.filter((value) => scale === "linear" || value > 0);
  const outwards = (value: number, round: (value: number) => number) =>
    scale === "log" ? Number(`1e${round(Math.log10(value))}`) : step * round(value / step);
  const [low, high] = [Math.min(...shown), Math.max(...shown)];
  const min = Math.max(axis.min, low < slider.min ? outwards(low, Math.floor) : slider.min);
  const max = Math.min(axis.max, high > slider.max ? outwards(high, Math.ceil) : slider.max);
  if (min < max) return { min, max, scale };
  return { min: Math.max(PARAMETERS[key].min, min / 10), max: max * 10, scale };
}

function* curveOver({ key, scenario }: SolveRequest, span: Span, edges: number[], axis: KeyAxis) {
  const probe = metricProbe(scenario.metric);
  const cost = searchCost(key, scenario);
  const even = evenlySpaced(span, CURVE_POINTS[cost]);
  const sharp = [...edges, ...landmarksOf(key, scenario, span, NOTCHES_VISITED[cost])];
  const values = new Set([...(PARAMETERS[key].whole ? even.map(Math.round) : even), ...sharp]);
  const curve: SolveReport["curve"] = [];
  for (const value of [...values].sort((a, b) => a - b)) {
    if (value < axis.min || value > axis.max) continue;
    curve.push([value, (yield* probe.rough({ ...scenario, [key]: value })).value]);
  }
  return curve;
}

/** The greatest range, the slowest target, or for any other key the edge that is the least change. */
function chooseEdge({ key, scenario }: SolveRequest, edges: number[], axis: KeyAxis) {
  if (key === "targetRangeM") return edges.at(-1);
  if (key === "targetSpeedMps") return edges[0];
  const present = axis.positionOf(scenario[key] ?? axis.min);
  const distance = (edge: number) => Math.abs(axis.positionOf(edge) - present);
  return edges.toSorted((a, b) => distance(a) - distance(b))[0];
}

/** A simulated metric is rough from one value to the next, so rounding inwards can still fail. */
function* offerAt(request: SolveRequest, rounded: number, exact: number) {
  const { key, scenario } = request;
  const found = yield* metricProbe(scenario.metric).decisive({ ...scenario, [key]: rounded });
  const holds = found.value !== null && found.value >= requirementOf(scenario).required;
  const value = holds ? rounded : exact;
  return { value, text: formatQuantity(value, PARAMETERS[key].unit, holds ? ALL_DIGITS : 4) };
}

function* explainNone(request: SolveRequest, { undecided, bestAt, bestPdc, bestPd }: Solution) {
  const { key, scenario } = request;
  const best = bestPd === undefined ? bestPdc : bestPd;
  if (undecided.length > 0) {
    const sentence = "No value was seen to pass, but some are too costly to decide, and they may.";
    return { headline: "Undecided", sentence };
  }
  if (best === null)
    return { headline: "None will do", sentence: "No accepted value meets the requirement." };
  if (best >= requirementOf(scenario).required) {
    const sentence = "The best value comes too near the requirement for a simulation to tell.";
    return { headline: "Undecided", sentence };
  }
  const atBest = { ...scenario, [key]: bestAt };
  const clear = { ...atBest, clutterDensityPerM2: 0 };
  if (isOutOfReach(clear))
    return { headline: "None will do", sentence: `${whyOutOfReach(clear)}.` };
  const probe = metricProbe(scenario.metric);
  const withoutClutter = (yield* probe.rough(clear)).value ?? 1;
  const unshadowed = castsShadows(atBest)
    ? ((yield* probe.rough({ ...atBest, clutterWidthM: 0 })).value ?? best)
    : best;
  const sentence = whyNowhere(request, { best, unshadowed, withoutClutter });
  return { headline: "None will do", sentence };
}

/** What a radar could have. Speeds repeat, so they are told only as far as the present one's period. */
function searchedRange({ key, scenario }: SolveRequest) {
  const { min, max } = buildableRange(key, scenario);
  const period = key === "targetSpeedMps" ? blindSpacing(key, scenario) : null;
  if (period === null) return { min, max };
  const periods = Math.floor(scenario.targetSpeedMps / period) + 1;
  return { min, max: Math.min(max, Math.min(periods, MAX_SPEED_PERIODS) * period) };
}

export function* solveReport(request: SolveRequest): Steps<SolveReport> {
  const { key, scenario } = request;
  const range = searchedRange(request);
  const axis = keyAxis(key, scenario, range);
  const solution = yield* solveSteps({ key, scenario, range });
  const { intervals } = solution;
  const isEdge = (end: number) => end > axis.min && end < axis.max;
  const rounded = intervals.map((interval) => {
    const short = roundInwards(key, interval);
    return interval.map((end, side) => (isEdge(end) ? short[side] : end)) as [number, number];
  });

  const ends = intervals.flat();
  const edges = ends.filter(isEdge);
  const edge = chooseEdge(request, edges, axis);
  const offer =
    edge === undefined ? null : yield* offerAt(request, rounded.flat()[ends.indexOf(edge)]!, edge);
  const words =
    intervals.length > 0
      ? {
          headline: headlineFor(key, rounded, axis),
          sentence: whereItPasses(request, solution, axis),
        }
      : yield* explainNone(request, solution);

  const span = spanShowing(request, [...edges, scenario[key] ?? PARAMETERS[key].slider.min], axis);
  const curve = yield* curveOver(request, span, edges, axis);
  return { ...solution, ...words, offer, edges, span, curve };
}
