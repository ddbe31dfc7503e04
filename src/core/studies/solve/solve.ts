import type { Warning } from "../../errors.ts";
import { stretchesAbove, unknownStretches } from "../../math/roots.ts";
import { runToEnd, type Steps } from "../../math/steps.ts";
import { badValue, unknownKey } from "../../scenario/check-value.ts";
import { LEVER_KEYS, type LeverKey } from "../../scenario/levers.ts";
import {
  acceptedRange,
  isScenarioKey,
  type Scenario,
  type ScenarioInput,
} from "../../scenario/parameters.ts";
import { verdictOf, type MetricValue } from "../../scenario/requirement.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { blindSpacing, landmarksOf } from "../coverage/landmarks.ts";
import { searchWarnings } from "../coverage/signal-warnings.ts";
import { keyAxis } from "./key-axis.ts";
import { metricProbe } from "./metric-probe.ts";
import { repeatIntervals, type Interval } from "./repeat-intervals.ts";
import { NOTCHES_VISITED, planSearch, searchCost } from "./search-plan.ts";
import {
  bandWarnings,
  falseAlarmWarnings,
  notchWarnings,
  simulatedWarnings,
  undecidedWarnings,
  unlistedSpeeds,
} from "./solve-warnings.ts";
import { unusedKeyWarnings } from "./warnings.ts";

export interface Solution {
  /** Where in the key's accepted range the metric is at least what is required, ends included. */
  intervals: [from: number, to: number][];
  /** Where it is too costly to tell. The values between each pair of ends may pass or fail. */
  undecided: [from: number, to: number][];
  /** P_DC at `bestAt`, which is its highest where it is the metric. Null if too costly to find. */
  bestPdc: number | null;
  /** Where P_D is the metric, its highest in that range, or null if that is too costly to find. */
  bestPd?: number | null;
  /** A value of the key at which the metric is highest. */
  bestAt: number | null;
  warnings: Warning[];
}

export interface SolveRequest {
  key: LeverKey;
  scenario: Scenario;
  /** The part of the accepted range to search, by default all of it. */
  range?: { min: number; max: number };
}

/** Speeds are listed up to this many blind speeds. */
const MAX_SPEED_PERIODS = 10_000;

const SOLVABLE =
  "a numeric scenario key other than scanSectorDeg, requiredPdc and requiredPd, or falseAlarmRate only with metric pd";

export function checkSolvableKey(key: unknown): LeverKey {
  const known = LEVER_KEYS.find((each) => each === key);
  if (known) return known;
  if (typeof key === "string" && !isScenarioKey(key)) throw unknownKey(key, LEVER_KEYS);
  throw badValue("key", key, SOLVABLE);
}

function* searchRange({ key, scenario, range }: Required<SolveRequest>): Steps<Solution> {
  const cost = searchCost(key, scenario);
  const landmarks = landmarksOf(key, scenario, range, NOTCHES_VISITED[cost]);
  const axis = keyAxis(key, scenario, range, landmarks);
  const probe = metricProbe(scenario.metric);
  const known = new Map<number, MetricValue>();
  const scenarioAt = (value: number): Scenario => ({ ...scenario, [key]: value });

  function* metricAt(position: number): Steps<number> {
    const value = axis.valueAt(position);
    const found = known.get(value) ?? (yield* probe.decisive(scenarioAt(value)));
    known.set(value, found);
    return found.value ?? NaN;
  }

  const { grid, search } = yield* planSearch({ key, scenario }, axis, landmarks, metricAt);
  const { stretches, best } = yield* stretchesAbove(metricAt, grid, search);
  const samples = [...known].map(([at, { value }]) => ({
    x: axis.positionOf(at),
    value: value ?? NaN,
  }));
  const unknown = yield* unknownStretches(metricAt, samples, search);
  const valuesOf = (found: Interval[]) =>
    found.map(([from, to]): Interval => [axis.valueAt(from), axis.valueAt(to)]);
  const undecided = valuesOf(unknown);

  // With nothing passing, the best of the rest would be taken for a cap.
  const top = undecided.length > 0 && stretches.length === 0 ? undefined : best;
  const bestAt = top ? axis.valueAt(top.x) : null;
  // The highest of many rough estimates is too high, so that one is found again.
  const highest = bestAt === null ? null : (yield* probe.fine(scenarioAt(bestAt))).value;
  let bests: Pick<Solution, "bestPdc" | "bestPd"> = { bestPdc: highest };
  if (scenario.metric === "pd") {
    const hasBest = bestAt !== null && highest !== null;
    const coverage = hasBest ? yield* metricProbe("pdc").fine(scenarioAt(bestAt)) : null;
    bests = { bestPdc: coverage?.value ?? null, bestPd: highest };
  }

  const alarming = [...known]
    .filter(([at, found]) => verdictOf(scenarioAt(at), found) === "false-alarms")
    .map(([at]) => at);
  const intervals = valuesOf(stretches);
  // With nothing passing, the best value is the answer.
  const answer = intervals.length === 0 && bestAt !== null ? [bestAt] : intervals.flat();
  return {
    intervals,
    undecided,
    ...bests,
    bestAt: highest === null ? null : bestAt,
    warnings: [
      ...unusedKeyWarnings(key, scenario),
      ...searchWarnings(bestAt === null ? scenario : { ...scenario, [key]: bestAt }),
      ...bandWarnings(key, scenario, answer),
      ...simulatedWarnings(scenario, cost),
      ...undecidedWarnings(key, scenario, undecided),
      ...notchWarnings(key, scenario, range, NOTCHES_VISITED[cost]),
      ...falseAlarmWarnings(key, alarming),
    ],
  };
}

/** The Doppler filter is periodic in speed and symmetric, so half a period tells all. */
function* searchSpeeds(request: Required<SolveRequest>, period: number): Steps<Solution> {
  const { max } = request.range;
  const half = yield* searchRange({
    ...request,
    range: { min: 0, max: Math.min(max, period / 2) },
  });
  const listedTo = Math.min(max, MAX_SPEED_PERIODS * period);
  const solution = {
    ...half,
    intervals: repeatIntervals(half.intervals, period, listedTo),
    undecided: repeatIntervals(half.undecided, period, listedTo),
  };
  if (listedTo === max || half.intervals.length + half.undecided.length === 0) return solution;
  if (solution.intervals[0]?.[1] === listedTo) return { ...solution, intervals: [[0, max]] };
  solution.undecided.push([listedTo, max]);
  return { ...solution, warnings: [...half.warnings, unlistedSpeeds(period, listedTo)] };
}

export function* solveSteps(request: SolveRequest): Steps<Solution> {
  const { key, scenario, range = acceptedRange(key, scenario) } = request;
  if (key === "falseAlarmRate" && scenario.metric !== "pd") throw badValue("key", key, SOLVABLE);
  const whole = { key, scenario, range };
  const period = key === "targetSpeedMps" ? blindSpacing(key, scenario) : null;
  return yield* period === null ? searchRange(whole) : searchSpeeds(whole, period);
}

/** The values of one key for which the metric is at least what is required. The arguments go in either order. */
export function solve(key: LeverKey, scenario?: ScenarioInput): Solution;
export function solve(scenario: ScenarioInput | undefined, key: LeverKey): Solution;
export function solve(first: unknown, second?: unknown): Solution {
  const keyIsSecond = typeof first !== "string" && typeof second === "string";
  const [key, input] = keyIsSecond ? [second, first] : [first, second];
  return runToEnd(solveSteps({ key: checkSolvableKey(key), scenario: resolveScenario(input) }));
}
