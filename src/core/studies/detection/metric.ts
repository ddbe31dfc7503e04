import type { Steps } from "../../math/steps.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import type { MetricValue } from "../../scenario/requirement.ts";
import { coverageSteps, type CoverageOptions } from "../coverage/coverage.ts";
import { detection } from "./detection.ts";

/** P_DC or P_D, whichever the scenario's requirement is about. */
export function* metricSteps(
  scenario: Scenario,
  options: CoverageOptions = {},
): Steps<MetricValue> {
  if (scenario.metric === "pdc")
    return { value: yield* coverageSteps(scenario, options), actualFalseAlarmRate: null };
  const { pd, actualFalseAlarmRate } = yield* detection(scenario, options);
  return { value: pd, actualFalseAlarmRate };
}
