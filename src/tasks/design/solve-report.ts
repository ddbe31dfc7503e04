import { evenlySpaced, type Span } from "../../core/math/spacing.ts";
import type { Steps } from "../../core/math/steps.ts";
import { formatQuantity } from "../../core/quantity/format.ts";
import { PARAMETERS } from "../../core/scenario/parameters.ts";
import { coverageCost, whileVarying } from "../../core/studies/coverage/cost.ts";
import { coverageProbe } from "../../core/studies/solve/coverage-probe.ts";
import { isInDecibels, keyAxis, type KeyAxis } from "../../core/studies/solve/key-axis.ts";
import { roundInwards } from "./round-inwards.ts";
import { ALL_DIGITS, headlineFor, whereItPasses, whyNowhere } from "./solve-wording.ts";
import { solveSteps, type Solution, type SolveRequest } from "../../core/studies/solve/solve.ts";

const CURVE_POINTS = { quick: 64, slow: 48, simulated: 16 };

/** A solution as the page tells it. */
export interface SolveReport extends Solution {
  headline: string;
  sentence: string;
  /** A round value at the edge of an interval that meets the requirement, if there is an edge. */
  offer: { value: number; text: string } | null;
  /** The ends of the intervals, but for those of the accepted range. */
  edges: number[];
  span: Span;
  curve: [value: number, pdc: number | null][];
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
  const probe = coverageProbe();
  const even = evenlySpaced(span, CURVE_POINTS[coverageCost(whileVarying(scenario, [key]))]);
  const values = new Set([...(PARAMETERS[key].whole ? even.map(Math.round) : even), ...edges]);
  const curve: SolveReport["curve"] = [];
  for (const value of [...values].sort((a, b) => a - b)) {
    if (value < axis.min || value > axis.max) continue;
    curve.push([value, yield* probe.rough({ ...scenario, [key]: value })]);
  }
  return curve;
}

/** The greatest range, or for any other key the edge that is the least change. */
function chooseEdge({ key, scenario }: SolveRequest, edges: number[], axis: KeyAxis) {
  if (key === "targetRangeM") return edges.at(-1);
  const present = axis.positionOf(scenario[key] ?? axis.min);
  const distance = (edge: number) => Math.abs(axis.positionOf(edge) - present);
  return edges.toSorted((a, b) => distance(a) - distance(b))[0];
}

/** A simulated P_DC is rough from one value to the next, so rounding inwards can still fail. */
function* offerAt(request: SolveRequest, rounded: number, exact: number) {
  const { key, scenario } = request;
  const pdc = yield* coverageProbe().decisive({ ...scenario, [key]: rounded });
  const holds = pdc !== null && pdc >= scenario.requiredPdc;
  const value = holds ? rounded : exact;
  return { value, text: formatQuantity(value, PARAMETERS[key].unit, holds ? ALL_DIGITS : 4) };
}

function* explainNone(request: SolveRequest, { undecided, bestPdc, bestAt }: Solution) {
  if (undecided.length > 0) {
    const sentence = "No value was seen to pass, but some are too costly to decide, and they may.";
    return { headline: "Undecided", sentence };
  }
  if (bestPdc === null)
    return { headline: "None will do", sentence: "No accepted value meets the requirement." };
  if (bestPdc >= request.scenario.requiredPdc) {
    const sentence = "The best value comes too near the requirement for a simulation to tell.";
    return { headline: "Undecided", sentence };
  }
  const clear = { ...request.scenario, [request.key]: bestAt, clutterDensityPerM2: 0 };
  const withoutClutter = (yield* coverageProbe().rough(clear)) ?? 1;
  return { headline: "None will do", sentence: whyNowhere(request, bestPdc, withoutClutter) };
}

export function* solveReport(request: SolveRequest): Steps<SolveReport> {
  const { key, scenario } = request;
  const axis = keyAxis(key, scenario);
  const solution = yield* solveSteps(request);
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
      ? { headline: headlineFor(key, rounded, axis), sentence: whereItPasses(request, solution) }
      : yield* explainNone(request, solution);

  const span = spanShowing(request, [...edges, scenario[key] ?? PARAMETERS[key].slider.min], axis);
  const curve = yield* curveOver(request, span, edges, axis);
  return { ...solution, ...words, offer, edges, span, curve };
}
