import type { Warning } from "../../errors.ts";
import type { Steps } from "../../math/steps.ts";
import { formatNumber } from "../../quantity/format.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import {
  detectionInNoise,
  detectionProbability,
  targetOf,
} from "../../theory/false-alarms/detection-probability.ts";
import type { Detector } from "../../theory/false-alarms/detector.ts";
import { scenarioDetector } from "./scenario-detector.ts";

export interface DetectionAtRate {
  /** P_D at the scenario's false-alarm rate, or null with a warning. */
  pd: number | null;
  pdWithoutClutter: number;
  warnings: Warning[];
}

/** Why a detector gave no P_D at a rate. */
export function unresolved({ leastRate }: Detector, rate: number): Warning {
  if (leastRate >= 1) {
    return {
      code: "too-costly",
      message: "Too few of these clusters can be simulated in reasonable time to resolve P_D.",
    };
  }
  if (rate < leastRate) {
    return {
      code: "rate-too-small",
      message:
        `With this clutter, P_D is resolved down to a false-alarm rate of ${formatNumber(leastRate)}, ` +
        `and ${formatNumber(rate)} is below that.`,
    };
  }
  return {
    code: "too-costly",
    message: "P_D changes too sharply at this threshold to be resolved in reasonable time.",
  };
}

export function* detectionWith(detector: Detector, scenario: Scenario): Steps<DetectionAtRate> {
  const target = targetOf(scenario);
  const rate = scenario.falseAlarmRate;
  const pd = yield* detectionProbability(detector, target, rate);
  return {
    pd,
    pdWithoutClutter: detectionInNoise(target, rate),
    warnings: pd === null ? [unresolved(detector, rate)] : [],
  };
}

export function* detection(scenario: Scenario): Steps<DetectionAtRate> {
  return yield* detectionWith(yield* scenarioDetector(scenario), scenario);
}
