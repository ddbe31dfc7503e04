import type { LevelSearch, SlowFunction } from "../../math/roots.ts";
import { evenlySpaced } from "../../math/spacing.ts";
import type { Steps } from "../../math/steps.ts";
import { PARAMETERS, type NumericKey, type Scenario } from "../../scenario/parameters.ts";
import { requirementOf } from "../../scenario/requirement.ts";
import { whileVarying, type Cost } from "../coverage/cost.ts";
import { metricCost } from "../detection/metric-cost.ts";
import { ROUGH_HALF_WIDTH } from "./coverage-probe.ts";
import { isMonotone, isScaling, type KeyAxis } from "./key-axis.ts";

/** Numbers that are tried lie at most this factor apart. */
const MAX_RATIO = 1.5;

/**
 * Enough of the whole numbers from `min` to `max`, in order, to tell which pass: all those between
 * two neighbours in the list do as they do. Odd and even arrays differ at endfire, so P_DC can
 * zigzag, but it is smooth along either kind. Numbers are therefore tried in pairs.
 */
function* decidingNumbers(
  { min, max }: { min: number; max: number },
  passes: (value: number) => Steps<boolean>,
): Steps<number[]> {
  const verdicts = new Map<number, boolean>();

  function* settle(low: number, high: number): Steps<void> {
    const ends = [low, low + 1, high - 1, high];
    for (const end of ends) if (!verdicts.has(end)) verdicts.set(end, yield* passes(end));
    const endsAgree = ends.every((end) => verdicts.get(end) === verdicts.get(low));
    if (high - low < ends.length || (endsAgree && high <= MAX_RATIO * low)) return;
    const middle = Math.ceil((low + high) / 2);
    yield* settle(low, middle);
    yield* settle(middle - 1, high);
  }

  yield* settle(min, max);
  return [...verdicts.keys()].sort((a, b) => a - b);
}

const FORMULA_SEARCH = { rootTolerance: 1e-11, turnTolerance: 1e-6, noise: 1e-7, mostTurns: 12 };

/** Lengths are along a `KeyAxis`, so 0.01 is 1% of a value. */
const SEARCHES = {
  quick: { ...FORMULA_SEARCH, stride: 0.12, points: 40 },
  slow: { ...FORMULA_SEARCH, stride: 0.2, points: 24 },
  simulated: {
    rootTolerance: 0.01,
    turnTolerance: 0.1,
    noise: 2 * ROUGH_HALF_WIDTH,
    mostTurns: 2,
    stride: 1,
    points: 8,
  },
};

/** One P_D costs far more than one P_DC, and is good to fewer digits. */
const DETECTION_SEARCHES = {
  quick: {
    ...SEARCHES.quick,
    rootTolerance: 1e-8,
    turnTolerance: 1e-3,
    noise: 1e-4,
    stride: 0.2,
    mostTurns: 6,
  },
  slow: {
    ...SEARCHES.slow,
    rootTolerance: 1e-5,
    turnTolerance: 1e-2,
    noise: 1e-3,
    stride: 0.5,
    mostTurns: 3,
  },
  simulated: SEARCHES.simulated,
};

/** A key that only scales the echoes turns P_D slowly, so its scan can take longer strides. */
const SCALING_STRIDES = 3;

/** How many blind-speed notches a search along the carrier or the interval visits one by one. */
export const NOTCHES_VISITED: Record<Cost, number> = { quick: 12, slow: 3, simulated: 1 };

export function searchCost(key: NumericKey, scenario: Scenario): Cost {
  return metricCost(whileVarying(scenario, [key]));
}

/** The positions to scan, which include the `landmarks`, and how closely to follow up what they show. */
export function* planSearch(
  { key, scenario }: { key: NumericKey; scenario: Scenario },
  axis: KeyAxis,
  landmarks: readonly number[],
  metricAt: SlowFunction,
): Steps<{ grid: number[]; search: LevelSearch }> {
  const cost = searchCost(key, scenario);
  const isDetection = scenario.metric === "pd";
  const { stride, points, ...tolerances } = (isDetection ? DETECTION_SEARCHES : SEARCHES)[cost];
  const search = { ...tolerances, level: requirementOf(scenario).required };
  function gridOf(count: number): number[] {
    const even = evenlySpaced({ min: 0, max: axis.length, scale: "linear" }, count);
    return [...even, ...landmarks.map(axis.positionOf)].sort((a, b) => a - b);
  }

  if (isMonotone(key, scenario)) {
    const ends = [yield* metricAt(0), yield* metricAt(axis.length)];
    const count = ends.some(Number.isNaN) ? points : 2;
    return { grid: gridOf(count), search: { ...search, mostTurns: 0 } };
  }

  if (PARAMETERS[key].whole && cost !== "simulated") {
    const numbers = yield* decidingNumbers(axis, function* (value) {
      return (yield* metricAt(axis.positionOf(value))) >= search.level;
    });
    const grid = numbers.map(axis.positionOf);
    return { grid, search: { ...search, mostTurns: 0, rootTolerance: Infinity } };
  }
  const longStride = isScaling(key, scenario) ? SCALING_STRIDES * stride : stride;
  return { grid: gridOf(Math.max(points, Math.ceil(axis.length / longStride) + 1)), search };
}
