import type { Steps } from "../../math/steps.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import type { Metric, MetricValue } from "../../scenario/requirement.ts";
import { metricCost } from "../detection/metric-cost.ts";
import { metricSteps } from "../detection/metric.ts";
import { coverageProbe, ROUGH_HALF_WIDTH, type CoverageProbe } from "./coverage-probe.ts";

/** The 95% half-width of a simulated P_D that a rough one leaves too near the requirement. */
export const CLOSE_HALF_WIDTH = 0.003;

/** A metric at many points, to each of the accuracies of `CoverageProbe`. */
export type MetricProbe = Record<keyof CoverageProbe, (scenario: Scenario) => Steps<MetricValue>>;

function* roughDetection(scenario: Scenario): Steps<MetricValue> {
  yield;
  return yield* metricSteps(scenario, { halfWidth: ROUGH_HALF_WIDTH });
}

function* decisiveDetection(scenario: Scenario): Steps<MetricValue> {
  const rough = yield* roughDetection(scenario);
  if (rough.value === null || metricCost(scenario) !== "simulated") return rough;
  const isClear = Math.abs(rough.value - scenario.requiredPd) > 2 * ROUGH_HALF_WIDTH;
  return isClear ? rough : yield* metricSteps(scenario, { halfWidth: CLOSE_HALF_WIDTH });
}

export function metricProbe(metric: Metric): MetricProbe {
  if (metric === "pd")
    return { rough: roughDetection, decisive: decisiveDetection, fine: metricSteps };
  const probe = coverageProbe();
  const ask = (accuracy: keyof CoverageProbe) =>
    function* (scenario: Scenario): Steps<MetricValue> {
      return { value: yield* probe[accuracy](scenario), actualFalseAlarmRate: null };
    };
  return { rough: ask("rough"), decisive: ask("decisive"), fine: ask("fine") };
}
