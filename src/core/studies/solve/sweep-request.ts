import { ClutterscopeError, type Warning } from "../../errors.ts";
import { evenlySpaced, toDigits, type Scale } from "../../math/spacing.ts";
import {
  checkKeys,
  badValue,
  checkValue,
  checkWholeNumber,
  isRecord,
  quote,
  unknownKey,
} from "../../scenario/check-value.ts";
import {
  isNumericKey,
  isScenarioKey,
  NUMERIC_KEYS,
  PARAMETERS,
  type NumericKey,
  type Scenario,
} from "../../scenario/parameters.ts";
import { RESULT_KEYS, type ResultKey } from "../../scenario/results.ts";
import { coverageCost, optimumCost } from "../coverage/cost.ts";
import { detectionCost } from "../detection/detection-cost.ts";

export interface SweepAxis {
  key: NumericKey;
  from: number;
  to: number;
  /** The number of points, both ends included. */
  steps: number;
  /** `linear` by default. */
  scale?: Scale;
}

/** The results that `detect` gives. */
const DETECTION_RESULTS = ["pd", "actualFalseAlarmRate", "requiredSnrDb", "siteFraction"] as const;

export type SweepResultKey = ResultKey | (typeof DETECTION_RESULTS)[number];

export const MAX_POINTS = 250_000;

/** The most values of P_DC that one sweep may work out, by what each costs. */
export const MAX_VALUES = { quick: 1_000_000, slow: 40_000, simulated: 400 };
export const MAX_DETECTION_POINTS = 400;

/** The most points where P_D takes about a millisecond. */
export const MAX_QUICK_DETECTION_POINTS = 10_000;

/** About how many values of P_DC a search for the optimum bandwidth takes. */
const VALUES_PER_OPTIMUM = 200;

const USUAL_RESULTS: SweepResultKey[] = RESULT_KEYS;
const ALL_RESULTS = [...new Set<SweepResultKey>([...USUAL_RESULTS, ...DETECTION_RESULTS])];
const DOPPLER_RESULTS: SweepResultKey[] = ["dopplerGainDb", "dopplerImprovementDb"];
const AXIS_KEYS = ["key", "from", "to", "steps", "scale"];

export function checkSweptKey(key: unknown): NumericKey {
  if (typeof key === "string" && isNumericKey(key)) return key;
  if (typeof key === "string" && !isScenarioKey(key)) throw unknownKey(key, NUMERIC_KEYS);
  throw badValue("key", key, "a numeric scenario key");
}

function checkAxis(axis: unknown): Required<SweepAxis> {
  if (!isRecord(axis)) {
    const message = `An axis must be { key, from, to, steps }, not ${quote(axis)}.`;
    throw new ClutterscopeError("bad-input", message, "over");
  }
  checkKeys(axis, AXIS_KEYS);

  const key = checkSweptKey(axis.key);
  const field = { ...PARAMETERS[key], whenNull: undefined };
  const from = checkValue(key, field, axis.from) as number;
  const to = checkValue(key, field, axis.to) as number;
  const steps = checkWholeNumber("steps", axis.steps, from === to ? 1 : 2, MAX_POINTS);
  const { scale = "linear" } = axis;
  if (scale !== "linear" && scale !== "log") throw badValue("scale", scale, "linear or log");
  if (scale === "log" && Math.min(from, to) <= 0) {
    throw badValue(key, Math.min(from, to), "above 0 on a log scale");
  }
  return { key, from, to, steps, scale };
}

export function checkAxes(over: unknown): Required<SweepAxis>[] {
  const given: unknown[] = Array.isArray(over) ? over : [over];
  if (given.length < 1 || given.length > 2) {
    const message = `A sweep goes over one key or two, not ${given.length}.`;
    throw new ClutterscopeError("bad-input", message, "over");
  }
  const axes = given.map(checkAxis);
  if (axes[0]!.key === axes[1]?.key) {
    throw new ClutterscopeError("bad-input", `${axes[0]!.key} is swept twice.`, "over");
  }
  return axes;
}

export function checkResults(results: unknown): SweepResultKey[] | undefined {
  if (results === undefined) return undefined;
  const accepted = `one or more of ${ALL_RESULTS.join(", ")}`;
  if (!Array.isArray(results) || results.length === 0)
    throw badValue("results", results, `a list of ${accepted}`);
  return [...new Set<unknown>(results)].map((name) => {
    const known = ALL_RESULTS.find((each) => each === name);
    if (!known) throw badValue("results", name, accepted);
    return known;
  });
}

export function valuesAlong({ key, from, to, steps, scale }: Required<SweepAxis>): number[] {
  const size = Math.max(Math.abs(from), Math.abs(to));
  return evenlySpaced({ min: from, max: to, scale }, steps).map((value) => {
    if (value === from || value === to) return value;
    if (PARAMETERS[key].whole) return Math.round(value);
    // Rounding error would otherwise print 0.3 as 0.30000000000000004, and 0 as 1e-17.
    return scale === "linear" && Math.abs(value) < 1e-14 * size ? 0 : toDigits(value, 14);
  });
}

/** Whether any of the results needs the detector to be run in the scenario's clutter. */
export function needsDetection(results: readonly SweepResultKey[]): boolean {
  return results.includes("pd") || results.includes("actualFalseAlarmRate");
}

function mostDetections(scenario: Scenario, results: SweepResultKey[]): number {
  const isCostly = needsDetection(results) && detectionCost(scenario) !== "quick";
  if (isCostly || results.includes("siteFraction")) return MAX_DETECTION_POINTS;
  const hasDetector = needsDetection(results) || results.includes("requiredSnrDb");
  return hasDetector ? MAX_QUICK_DETECTION_POINTS : MAX_POINTS;
}

function mostPoints(scenario: Scenario, results: SweepResultKey[]): number {
  const searches = results.includes("optimumBandwidthHz") && optimumCost(scenario) !== "quick";
  const valuesPerPoint = searches ? VALUES_PER_OPTIMUM : Number(results.includes("pdc"));
  const cost = coverageCost(scenario);
  const mostValues = MAX_VALUES[cost === "quick" && scenario.clusterSize > 0 ? "slow" : cost];
  const most = mostDetections(scenario, results);
  // The few points that a costly detection allows are never too many for the other results.
  return most === MAX_DETECTION_POINTS ? most : Math.min(most, mostValues / valuesPerPoint);
}

/** With one pulse the Doppler filter's columns would be empty. */
function usualResults({ pulses }: Scenario): SweepResultKey[] {
  return USUAL_RESULTS.filter((name) => pulses > 1 || !DOPPLER_RESULTS.includes(name));
}

/** The results that so many points can afford. Those asked for by name are all or nothing. */
export function affordableResults(
  scenario: Scenario,
  points: number,
  asked?: SweepResultKey[],
): { results: SweepResultKey[]; warnings: Warning[] } {
  const ofMetric = scenario.metric === "pd" ? (["pd", "actualFalseAlarmRate"] as const) : [];
  const results = asked ?? [...usualResults(scenario), ...ofMetric];
  const warnings: Warning[] = [];
  if (points <= mostPoints(scenario, results)) return { results, warnings };

  const fewer = asked ?? results.filter((name) => name !== "optimumBandwidthHz");
  const limit = mostPoints(scenario, fewer);
  if (points > limit) {
    const message = `The sweep has ${points} points, but may have at most ${limit} with this model and these results.`;
    throw new ClutterscopeError("too-large", message, "steps");
  }
  const message = `optimumBandwidthHz is left out: this model searches for it, which is done for at most ${mostPoints(scenario, results)} points.`;
  return { results: fewer, warnings: [{ code: "optimum-left-out", message }] };
}
