import type { Warning } from "../../errors.ts";
import { checkOptions } from "../../scenario/check-value.ts";
import type { NumericKey, Scenario, ScenarioInput } from "../../scenario/parameters.ts";
import { resolveScenario, targetInsideFarField } from "../../scenario/resolve.ts";
import { signalWarnings } from "../coverage/signal-warnings.ts";
import { siteResult } from "../detection/detect.ts";
import { detectionCost } from "../detection/detection-cost.ts";
import { detection, requiredSnrDb } from "../detection/detection.ts";
import { coverageCost, whileVarying } from "../coverage/cost.ts";
import { coverageOf } from "../coverage/coverage.ts";
import { RESULT_FORMULAS } from "../coverage/result-formulas.ts";
import { validityWarnings } from "../coverage/validity.ts";
import { runToEnd } from "../../math/steps.ts";
import {
  affordableResults,
  checkAxes,
  checkResults,
  needsDetection,
  valuesAlong,
  type SweepAxis,
  type SweepResultKey,
} from "./sweep-request.ts";
import { checkSweepWork } from "./sweep-work.ts";
import { unusedKeyWarnings } from "./warnings.ts";

export interface SweepOptions {
  /** One axis, or two for a grid in which the second changes faster. */
  over: SweepAxis | readonly SweepAxis[];
  /** The results to work out. By default they are those of `evaluate`, and P_D if it is the metric. */
  results?: readonly SweepResultKey[];
}

export type SweepColumn = NumericKey | SweepResultKey;
export type SweepRow = Partial<Record<SweepColumn, number | null>>;

export interface Sweep {
  /** The swept keys, and then the results. */
  columns: SweepColumn[];
  rows: SweepRow[];
  warnings: Warning[];
}

export interface SweepRequest {
  scenario: Scenario;
  axes: Required<SweepAxis>[];
  results: SweepResultKey[] | undefined;
}

const SIMULATED: Warning = {
  code: "simulated",
  message: "This model has no formula, so each P_DC is simulated.",
};
const SIMULATED_DETECTION: Warning = {
  code: "simulated",
  message: "This detector has no formula in this clutter, so P_D is simulated.",
};
const TOO_COSTLY: Warning = {
  code: "too-costly",
  message: "Some points are too costly to simulate, and have no P_DC.",
};

function gridOf(axes: Required<SweepAxis>[]): Partial<Scenario>[] {
  let points: Partial<Scenario>[] = [{}];
  for (const axis of axes) {
    const values = valuesAlong(axis);
    points = points.flatMap((point) => values.map((value) => ({ ...point, [axis.key]: value })));
  }
  return points;
}

/** The nearest target must lie outside the widest far field. */
function checkFarField({ scenario, axes }: SweepRequest): void {
  const worst = { ...scenario };
  for (const { key, from, to } of axes) {
    if (key === "targetRangeM") worst[key] = Math.min(from, to);
    if (key === "farFieldM") worst[key] = Math.max(from, to);
  }
  if (worst.targetRangeM < worst.farFieldM) throw targetInsideFarField(worst);
}

/** A sweep may give both metrics, and a key is unused only if it moves neither. */
function unusedInSweep(key: NumericKey, scenario: Scenario, results: SweepResultKey[]): Warning[] {
  const warningsFor = (metric: Scenario["metric"]) =>
    unusedKeyWarnings(key, { ...scenario, metric });
  const ofDetector = results.filter((name) => needsDetection([name]) || name === "requiredSnrDb");
  if (ofDetector.length === 0) return warningsFor("pdc");
  if (ofDetector.length === results.length) return warningsFor("pd");
  return warningsFor("pd").length > 0 ? warningsFor("pdc") : [];
}

function resultsAt(
  scenario: Scenario,
  results: SweepResultKey[],
  warn: (warning: Warning) => void,
) {
  const row: SweepRow = {};
  const warnOf = (warnings: Warning[]) =>
    [...validityWarnings(scenario), ...warnings].forEach(warn);
  const detected = needsDetection(results) ? runToEnd(detection(scenario)) : undefined;
  if (detected) warnOf(detected.warnings);
  for (const name of results) {
    if (name === "pd" || name === "actualFalseAlarmRate") row[name] = detected?.[name];
    else if (name === "requiredSnrDb") row[name] = requiredSnrDb(scenario);
    else if (name === "siteFraction") {
      const sites = siteResult(scenario);
      row[name] = sites.siteFraction;
      warnOf(sites.warnings);
    } else row[name] = name === "pdc" ? coverageOf(scenario) : RESULT_FORMULAS[name](scenario);
  }
  signalWarnings(scenario).forEach(warn);
  if (row.pdc === null) warn(TOO_COSTLY);
  return row;
}

/** It yields the fraction that is done. */
export function* sweepSteps(request: SweepRequest): Generator<number, Sweep, void> {
  const { scenario, axes } = request;
  checkFarField(request);
  const count = axes.reduce((product, { steps }) => product * steps, 1);
  const keys = axes.map(({ key }) => key);
  const costliest = whileVarying(scenario, keys);
  const { results, warnings } = affordableResults(costliest, count, request.results);
  const points = gridOf(axes);
  checkSweepWork(scenario, points, results);
  warnings.push(...keys.flatMap((key) => unusedInSweep(key, costliest, results)));
  if (results.includes("pdc") && coverageCost(costliest) === "simulated")
    warnings.push({ ...SIMULATED });
  else if (needsDetection(results) && detectionCost(costliest) === "simulated")
    warnings.push({ ...SIMULATED_DETECTION });

  function warnOnce(warning: Warning): void {
    if (!warnings.some(({ code }) => code === warning.code)) warnings.push({ ...warning });
  }
  const rows: SweepRow[] = [];
  for (const point of points) {
    rows.push({ ...point, ...resultsAt({ ...scenario, ...point }, results, warnOnce) });
    yield rows.length / count;
  }
  return { columns: [...keys, ...results], rows, warnings };
}

/** The results at evenly spaced values of one key, or on a grid of two. */
export function sweep(input: ScenarioInput | undefined, options: SweepOptions): Sweep {
  checkOptions(options, ["over", "results"]);
  const request = {
    scenario: resolveScenario(input),
    axes: checkAxes(options.over),
    results: checkResults(options.results),
  };
  return runToEnd(sweepSteps(request));
}
