import type { Steps } from "../../math/steps.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import type { Metric, MetricValue } from "../../scenario/requirement.ts";
import { detection } from "../detection/detection.ts";
import { metricCost } from "../detection/metric-cost.ts";
import { metricSteps } from "../detection/metric.ts";
import { coverageProbe, ROUGH_HALF_WIDTH, type CoverageProbe } from "./coverage-probe.ts";

/** The 95% half-width of a simulated P_D that a rough one leaves too near the requirement. */
export const CLOSE_HALF_WIDTH = 0.003;

/** A metric at many points, to each of the accuracies of `CoverageProbe`. */
export type MetricProbe = Record<keyof CoverageProbe, (scenario: Scenario) => Steps<MetricValue>>;

/** Random draws: for a glance at one P_D, for a question's long looks, and for all of it. */
export const DETECTION_DRAWS = { glance: 3e7, looks: 1e9, inAll: 2e9 };

/** A P_D this many half-widths from the requirement is clearly on its side. */
const CLEAR_HALF_WIDTHS = 2;

type Look = MetricValue & { halfWidth: number };

const UNDECIDED: Look = { value: null, actualFalseAlarmRate: null, halfWidth: Infinity };

/** P_D at many points, which share one budget if they are simulated. Null is undecided. */
export function detectionProbe(budget = DETECTION_DRAWS): MetricProbe {
  let spent = 0;
  const onDraws = (draws: number) => void (spent += draws);

  function* look(scenario: Scenario, wanted: number, maxDraws?: number): Steps<Look> {
    yield;
    const found = yield* detection(scenario, { halfWidth: wanted, maxDraws, onDraws });
    const { pd: value, actualFalseAlarmRate, halfWidth = 0 } = found;
    return { value, actualFalseAlarmRate, halfWidth };
  }

  /** Looks longer and longer, until the value is enough or the budget is spent. */
  function* settle(scenario: Scenario, isEnough: (value: number, halfWidth: number) => boolean) {
    if (metricCost(scenario) !== "simulated") return yield* look(scenario, ROUGH_HALF_WIDTH);
    const settles = ({ value, halfWidth }: Look) => value !== null && isEnough(value, halfWidth);
    if (spent >= budget.inAll) return UNDECIDED;
    let found = yield* look(scenario, ROUGH_HALF_WIDTH, budget.glance);
    if (settles(found)) return found;
    if (found.value === null || found.halfWidth > ROUGH_HALF_WIDTH) {
      if (spent >= budget.looks) return UNDECIDED;
      found = yield* look(scenario, ROUGH_HALF_WIDTH);
      if (found.value === null || settles(found)) return found;
    }
    return spent >= budget.looks ? UNDECIDED : yield* look(scenario, CLOSE_HALF_WIDTH);
  }

  return {
    rough: (scenario) => settle(scenario, () => true),
    decisive: (scenario) =>
      settle(scenario, (value, halfWidth) => {
        const margin = CLEAR_HALF_WIDTHS * Math.max(halfWidth, ROUGH_HALF_WIDTH);
        return halfWidth === 0 || Math.abs(value - scenario.requiredPd) > margin;
      }),
    fine: metricSteps,
  };
}

export function metricProbe(metric: Metric): MetricProbe {
  if (metric === "pd") return detectionProbe();
  const probe = coverageProbe();
  const ask = (accuracy: keyof CoverageProbe) =>
    function* (scenario: Scenario): Steps<MetricValue> {
      return { value: yield* probe[accuracy](scenario), actualFalseAlarmRate: null };
    };
  return { rough: ask("rough"), decisive: ask("decisive"), fine: ask("fine") };
}
