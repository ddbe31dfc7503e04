import type { Warning } from "../../errors.ts";
import { checkOptions } from "../../scenario/check-value.ts";
import type { NumericKey, Scenario, ScenarioInput } from "../../scenario/parameters.ts";
import { resolveScenario, targetInsideFarField } from "../../scenario/resolve.ts";
import { siteResult } from "../detection/detect.ts";
import { detection } from "../detection/detection.ts";
import { coverageCost, whileVarying } from "../coverage/cost.ts";
import { coverageOf } from "../coverage/coverage.ts";
import { RESULT_FORMULAS } from "../coverage/result-formulas.ts";
import { validityWarnings } from "../coverage/validity.ts";
import { runToEnd } from "../../math/steps.ts";
import {
  affordableResults,
  checkAxes,
  checkResults,
  valuesAlong,
  type SweepAxis,
  type SweepResultKey,
} from "./sweep-request.ts";
import { checkSweepWork } from "./sweep-work.ts";
import { unusedKeyWarnings } from "./warnings.ts";

export interface SweepOptions {
  /** One axis, or two for a grid in which the second changes faster. */
  over: SweepAxis | readonly SweepAxis[];
  /** The results to work out. By default they are those of `evaluate`. */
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

function resultsAt(
  scenario: Scenario,
  results: SweepResultKey[],
  warn: (warning: Warning) => void,
) {
  const row: SweepRow = {};
  for (const name of results) {
    if (name === "pd" || name === "siteFraction") {
      const found: SweepRow & { warnings: Warning[] } =
        name === "pd" ? runToEnd(detection(scenario)) : siteResult(scenario);
      row[name] = found[name];
      [...validityWarnings(scenario), ...found.warnings].forEach(warn);
    } else row[name] = name === "pdc" ? coverageOf(scenario) : RESULT_FORMULAS[name](scenario);
  }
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
  warnings.push(...keys.flatMap((key) => unusedKeyWarnings(key, costliest)));
  if (results.includes("pdc") && coverageCost(costliest) === "simulated")
    warnings.push({ ...SIMULATED });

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
