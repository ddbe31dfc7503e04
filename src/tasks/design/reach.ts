import type { Steps } from "../../core/math/steps.ts";
import { heightGapM } from "../../core/radar/mount.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { hasTooManyFalseAlarms } from "../../core/scenario/requirement.ts";
import { metricSteps } from "../../core/studies/detection/metric.ts";
import { solveSteps } from "../../core/studies/solve/solve.ts";

/** A search places a range within this factor, even where it simulates. */
const NEARLY = 1.01;

/** The ranges at which the scenario's metric meets the requirement. */
export interface Reach {
  /** Null where no range was found to meet it. */
  greatestRangeM: number | null;
  /** Where the unbroken stretch that ends there begins, if nearer targets can be missed. */
  fromM: number | null;
  /** The actual false-alarm rate at the greatest range, if it is too high for a pass. */
  excessRate: number | null;
  /** Whether the waveform's range limit ends it, and not the echo. */
  isAtLimit: boolean;
  /** Whether a farther range was too costly to judge. */
  isUndecided: boolean;
}

/** The actual false-alarm rate of a scenario that it alone would fail, and otherwise null. */
export function* excessRateOf(scenario: Scenario): Steps<number | null> {
  if (scenario.metric !== "pd") return null;
  const rate = (yield* metricSteps(scenario)).actualFalseAlarmRate;
  return hasTooManyFalseAlarms(scenario, rate) ? rate : null;
}

export function* reach(scenario: Scenario): Steps<Reach> {
  const { intervals, undecided } = yield* solveSteps({ key: "targetRangeM", scenario });
  const farthest = intervals.at(-1);
  const isUndecided = undecided.some(([, to]) => to > (farthest?.[1] ?? 0));
  if (!farthest)
    return { greatestRangeM: null, fromM: null, excessRate: null, isAtLimit: false, isUndecided };

  const nearestM = Math.max(scenario.farFieldM, heightGapM(scenario));
  const [fromM, greatestRangeM] = farthest;
  return {
    greatestRangeM,
    fromM: fromM > NEARLY * nearestM ? fromM : null,
    excessRate: yield* excessRateOf({ ...scenario, targetRangeM: greatestRangeM }),
    isAtLimit: NEARLY * greatestRangeM > (scenario.maxRangeM ?? Infinity),
    isUndecided,
  };
}
