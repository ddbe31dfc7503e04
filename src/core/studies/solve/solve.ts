import type { Warning } from "../../errors.ts";
import { stretchesAbove, unknownStretches, type SlowFunction } from "../../math/roots.ts";
import { evenlySpaced } from "../../math/spacing.ts";
import { formatQuantity } from "../../quantity/format.ts";
import { runToEnd, type Steps } from "../../math/steps.ts";
import { badValue, unknownKey } from "../../scenario/check-value.ts";
import {
  isScenarioKey,
  PARAMETERS,
  SOLVABLE_KEYS,
  type Scenario,
  type ScenarioInput,
  type SolvableKey,
} from "../../scenario/parameters.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { coverageCost, whileVarying } from "../coverage/cost.ts";
import { coverageProbe, MAX_HALF_WIDTH, ROUGH_HALF_WIDTH } from "./coverage-probe.ts";
import { isMonotone, keyAxis, type KeyAxis } from "./key-axis.ts";
import { blindSpeedWarnings, landmarksOf } from "./landmarks.ts";
import { unusedKeyWarnings } from "./warnings.ts";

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

export interface Solution {
  /** Where in the key's accepted range P_DC is at least `requiredPdc`, ends included. */
  intervals: [from: number, to: number][];
  /** Where it is too costly to tell. The values between each pair of ends may pass or fail. */
  undecided: [from: number, to: number][];
  /** The highest P_DC in that range, or null if that is too costly to find. */
  bestPdc: number | null;
  /** A value of the key that gives `bestPdc`. */
  bestAt: number | null;
  warnings: Warning[];
}

export interface SolveRequest {
  key: SolvableKey;
  scenario: Scenario;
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

const SIMULATED = `This model has no formula, so the search is coarse and each P_DC is simulated until it is clear whether it passes. Values are good to ±${MAX_HALF_WIDTH} or better. A narrow interval can be missed.`;

export function checkSolvableKey(key: unknown): SolvableKey {
  const known = SOLVABLE_KEYS.find((each) => each === key);
  if (known) return known;
  if (typeof key === "string" && !isScenarioKey(key)) throw unknownKey(key, SOLVABLE_KEYS);
  throw badValue("key", key, "a numeric scenario key other than requiredPdc and falseAlarmRate");
}

function* planSearch({ key, scenario }: SolveRequest, axis: KeyAxis, coverageAt: SlowFunction) {
  const cost = coverageCost(whileVarying(scenario, [key]));
  const { stride, points, ...tolerances } = SEARCHES[cost];
  const search = { ...tolerances, level: scenario.requiredPdc };
  const gridOf = (count: number) =>
    evenlySpaced({ min: 0, max: axis.length, scale: "linear" }, count);
  if (isMonotone(key, scenario)) {
    const ends = [yield* coverageAt(0), yield* coverageAt(axis.length)];
    const count = ends.some(Number.isNaN) ? points : 2;
    return { grid: gridOf(count), search: { ...search, mostTurns: 0 } };
  }

  if (PARAMETERS[key].whole && cost !== "simulated") {
    const numbers = yield* decidingNumbers(axis, function* (value) {
      return (yield* coverageAt(axis.positionOf(value))) >= search.level;
    });
    const grid = numbers.map(axis.positionOf);
    return { grid, search: { ...search, mostTurns: 0, rootTolerance: Infinity } };
  }
  const count = Math.max(points, Math.ceil(axis.length / stride) + 1);
  const grid = new Set([...gridOf(count), ...landmarksOf(key, scenario).map(axis.positionOf)]);
  return { grid: [...grid].sort((a, b) => a - b), search };
}

function tooCostly(key: SolvableKey, undecided: Solution["undecided"]): Warning[] {
  if (undecided.length === 0) return [];
  const spans = undecided.map((ends) =>
    ends.map((end) => formatQuantity(end, PARAMETERS[key].unit, 4)).join(" to "),
  );
  const message = `It is too costly to tell whether some values meet the requirement (${spans.join(", and ")}). They are left out, though they may pass.`;
  return [{ code: "too-costly", message }];
}

export function* solveSteps(request: SolveRequest): Steps<Solution> {
  const { key, scenario } = request;
  const axis = keyAxis(key, scenario);
  const probe = coverageProbe();
  const known = new Map<number, number | null>();

  function* coverageAt(position: number): Steps<number> {
    const value = axis.valueAt(position);
    if (!known.has(value)) known.set(value, yield* probe.decisive({ ...scenario, [key]: value }));
    return known.get(value) ?? NaN;
  }

  const { grid, search } = yield* planSearch(request, axis, coverageAt);
  const { stretches, best } = yield* stretchesAbove(coverageAt, grid, search);
  const samples = [...known].map(([at, pdc]) => ({ x: axis.positionOf(at), value: pdc ?? NaN }));
  const unknown = yield* unknownStretches(coverageAt, samples, search);
  const valuesOf = (found: [number, number][]) =>
    found.map(([from, to]): [number, number] => [axis.valueAt(from), axis.valueAt(to)]);
  const undecided = valuesOf(unknown);

  // With nothing passing, the best of the rest would be taken for a cap.
  const top = undecided.length > 0 && stretches.length === 0 ? undefined : best;
  const bestAt = top ? axis.valueAt(top.x) : null;
  // The highest of many rough estimates is too high, so that one is found again.
  const bestPdc = bestAt === null ? null : yield* probe.fine({ ...scenario, [key]: bestAt });
  const warnings = [...unusedKeyWarnings(key, scenario), ...blindSpeedWarnings(key, scenario)];
  if (coverageCost(whileVarying(scenario, [key])) === "simulated")
    warnings.push({ code: "simulated", message: SIMULATED });
  return {
    intervals: valuesOf(stretches),
    undecided,
    bestPdc,
    bestAt: bestPdc === null ? null : bestAt,
    warnings: [...warnings, ...tooCostly(key, undecided)],
  };
}

/** The values of one key for which P_DC is at least `requiredPdc`. The arguments go in either order. */
export function solve(key: SolvableKey, scenario?: ScenarioInput): Solution;
export function solve(scenario: ScenarioInput | undefined, key: SolvableKey): Solution;
export function solve(first: unknown, second?: unknown): Solution {
  const keyIsSecond = typeof first !== "string" && typeof second === "string";
  const [key, input] = keyIsSecond ? [second, first] : [first, second];
  return runToEnd(solveSteps({ key: checkSolvableKey(key), scenario: resolveScenario(input) }));
}
