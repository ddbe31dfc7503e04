import { clamp } from "../../core/math/spacing.ts";
import type { Steps } from "../../core/math/steps.ts";
import { followsTheorem2 } from "../../core/scenario/model-options.ts";
import { requirementOf } from "../../core/scenario/requirement.ts";
import { whileVarying } from "../../core/studies/coverage/cost.ts";
import { metricCost } from "../../core/studies/detection/metric-cost.ts";
import { metricSteps } from "../../core/studies/detection/metric.ts";
import { falseAlarmsOf, type FalseAlarms } from "./false-alarms.ts";
import { contourOf, digestOf, type MapDigest } from "./digest.ts";
import {
  COARSEST_SIZE,
  FINEST_SIZE,
  MAP_BUDGET_MS,
  MAP_HALF_WIDTH,
  NOT_ACCEPTED,
  TOO_COSTLY,
  type Contour,
  type Place,
  type ProbabilityGrid,
} from "./grid.ts";
import { isAccepted, valueAlong, type MapAxis, type MapRequest } from "./request.ts";
import { ridgeSteps } from "./ridge.ts";

export interface HeatMap {
  grid: ProbabilityGrid;
  contours: Contour[];
  required: Contour;
  ridge: Place[][];
  /** False where the ridge comes from a search, since the model is not Theorem 2's. */
  ridgeIsTheorem2: boolean;
  digest: MapDigest;
  falseAlarms: FalseAlarms;
  /** Whether its points come from trials, for want of a formula. */
  simulated: boolean;
}

export interface HeatMapInput {
  request: MapRequest;
  /** The time that it may work for. Time between its slices does not count. */
  budgetMs?: number;
  /** The size of a map that the caller has already. */
  finerThan?: number;
  /** The size to stop at. */
  finest?: number;
}

const LEVELS = [0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99];
const SLICE_MS = 4;

/** A pass that ends this soon needs no coarser one before it. */
const UNNOTICED_MS = 150;

/** A slow point is given up in time for the coarsest map to end within the budget. */
const POINT_BUDGET_MS = (0.9 * MAP_BUDGET_MS) / COARSEST_SIZE ** 2;

/** Runs steps in slices, and gives up with null once they have worked for `limitMs`. */
function* within<Output>(limitMs: number, steps: Iterator<unknown, Output, void>) {
  let workedMs = 0;
  let sliceStart = performance.now();
  for (;;) {
    const step = steps.next();
    const sliceMs = performance.now() - sliceStart;
    if (step.done) return { output: step.value, workedMs: workedMs + sliceMs };
    if (workedMs + sliceMs > limitMs) return null;
    if (sliceMs < SLICE_MS) continue;
    workedMs += sliceMs;
    yield;
    sliceStart = performance.now();
  }
}

function* gridSteps({ scenario, x, y }: MapRequest, size: number): Steps<ProbabilityGrid> {
  const valuesOf = (axis: MapAxis) =>
    Array.from({ length: size }, (_, index) => valueAlong(axis, index / (size - 1)));
  const columns = valuesOf(x);
  const values = new Float64Array(size * size);
  const rates = new Float64Array(size * size);
  let index = 0;
  for (const up of valuesOf(y)) {
    for (const across of columns) {
      const point = { ...scenario };
      point[x.key] = across;
      point[y.key] = up;
      const found = isAccepted(point)
        ? yield* within(POINT_BUDGET_MS, metricSteps(point, { halfWidth: MAP_HALF_WIDTH }))
        : { output: { value: NOT_ACCEPTED, actualFalseAlarmRate: NOT_ACCEPTED } };
      rates[index] = found?.output.actualFalseAlarmRate ?? TOO_COSTLY;
      values[index++] = found?.output.value ?? TOO_COSTLY;
      yield;
    }
  }
  return scenario.metric === "pd" ? { size, values, rates } : { size, values };
}

function* passSteps(request: MapRequest, size: number): Steps<Pick<HeatMap, "grid" | "ridge">> {
  const grid = yield* gridSteps(request, size);
  return { grid, ridge: yield* ridgeSteps(request, grid) };
}

function describe(request: MapRequest, grid: ProbabilityGrid, ridge: Place[][]): HeatMap {
  const scenario = whileVarying(request.scenario, [request.x.key, request.y.key]);
  const required = contourOf(grid, requirementOf(scenario).required);
  const levels = LEVELS.filter((level) => level !== required.level);
  return {
    grid,
    contours: levels.map((level) => contourOf(grid, level)),
    required,
    ridge,
    ridgeIsTheorem2: followsTheorem2(scenario),
    digest: digestOf(grid, required),
    falseAlarms: falseAlarmsOf(request, grid),
    simulated: metricCost(scenario) === "simulated",
  };
}

function firstSize({ scenario, x, y }: MapRequest, finerThan: number): number {
  // Each Weibull shape needs a table of its own. Otherwise the paper's model is a closed form.
  const keys = [x.key, y.key];
  const isClosedForm =
    scenario.metric === "pdc" &&
    followsTheorem2(whileVarying(scenario, keys)) &&
    !keys.includes("weibullShape");
  if (isClosedForm) return FINEST_SIZE;
  return clamp(Math.ceil(1.25 * finerThan), COARSEST_SIZE, FINEST_SIZE);
}

/** The size to follow a pass, judged by what that one cost. */
function nextSize(size: number, workedMs: number, leftMs: number): number {
  const sizeWithin = (ms: number) => Math.floor(size * Math.sqrt(ms / Math.max(workedMs, 1e-3)));
  const affordable = sizeWithin(0.8 * leftMs);
  const wanted = Math.max(2 * size, sizeWithin(UNNOTICED_MS));
  // A pass just short of the last one would use up that one's time.
  return wanted > 0.6 * affordable ? affordable : wanted;
}

/**
 * The metric over two keys, from coarse to fine. It yields each map that it can better, and returns the
 * finest that fits the budget, or null if none does.
 */
export function* heatMap(
  input: HeatMapInput,
): Generator<HeatMap | undefined, HeatMap | null, void> {
  const { request, budgetMs = MAP_BUDGET_MS, finerThan = 0, finest = FINEST_SIZE } = input;
  let size = Math.min(finest, firstSize(request, finerThan));
  let leftMs = budgetMs;
  let map: HeatMap | null = null;
  for (;;) {
    const pass = yield* within(leftMs, passSteps(request, size));
    if (!pass) return map;
    map = describe(request, pass.output.grid, pass.output.ridge);
    leftMs -= pass.workedMs;
    const next = Math.min(finest, nextSize(size, pass.workedMs, Math.max(0, leftMs)));
    if (next <= size) return map;
    yield map;
    size = next;
  }
}
