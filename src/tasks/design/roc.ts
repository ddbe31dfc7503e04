import { LN_PER_DB, toDecibels } from "../../core/math/units.ts";
import type { Steps } from "../../core/math/steps.ts";
import { linkBudget } from "../../core/radar/link-budget.ts";
import { PARAMETERS, type Scenario } from "../../core/scenario/parameters.ts";
import {
  detectionInNoise,
  detectionProbability,
  targetOf,
  thresholdFor,
} from "../../core/theory/false-alarms/detection-probability.ts";
import type { Detector } from "../../core/theory/false-alarms/detector.ts";
import { detectionWith, type DetectionAtRate } from "../../core/studies/detection/detection.ts";
import { scenarioDetector } from "../../core/studies/detection/scenario-detector.ts";

const RATES_PER_DECADE = 5;

export type RocPoint = [falseAlarmRate: number, pd: number | null];

export interface Roc extends DetectionAtRate {
  withClutter: RocPoint[];
  withoutClutter: RocPoint[];
  /** The threshold at the chosen rate, against what noise alone needs and against the mean echo. */
  threshold: { raisedDb: number; overEchoDb: number } | null;
}

/** Every accepted rate, evenly in its logarithm, and the chosen one so that the curve meets it. */
function ratesAround(chosen: number): number[] {
  const { min, max } = PARAMETERS.falseAlarmRate;
  const length = Math.ceil(RATES_PER_DECADE * Math.log10(max / min));
  const first = Math.round(Math.log10(min));
  const even = Array.from({ length }, (_, index) => 10 ** (first + index / RATES_PER_DECADE));
  return [...new Set([...even, chosen, max])].sort((a, b) => a - b);
}

function* thresholdLevels(detector: Detector, scenario: Scenario): Steps<Roc["threshold"]> {
  const threshold = yield* thresholdFor(detector, scenario.falseAlarmRate);
  if (threshold === null) return null;
  const { lnSignal, lnNoise } = linkBudget(scenario);
  return {
    raisedDb: toDecibels(threshold / -Math.log(scenario.falseAlarmRate)),
    overEchoDb: toDecibels(threshold) - (lnSignal - lnNoise) / LN_PER_DB,
  };
}

/** The receiver operating characteristic: P_D against the false-alarm rate. */
export function* roc(scenario: Scenario): Steps<Roc> {
  const detector = yield* scenarioDetector(scenario);
  const target = targetOf(scenario);
  const rates = ratesAround(scenario.falseAlarmRate);
  const withClutter: RocPoint[] = [];
  for (const rate of rates)
    withClutter.push([rate, yield* detectionProbability(detector, target, rate)]);
  return {
    ...(yield* detectionWith(detector, scenario)),
    withClutter,
    withoutClutter: rates.map((rate) => [rate, detectionInNoise(target, rate)]),
    threshold: yield* thresholdLevels(detector, scenario),
  };
}
