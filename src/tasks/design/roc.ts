import { LN_PER_DB, toDecibels } from "../../core/math/units.ts";
import type { Steps } from "../../core/math/steps.ts";
import { linkBudget } from "../../core/radar/link-budget.ts";
import { PARAMETERS, type Scenario } from "../../core/scenario/parameters.ts";
import { noiseThreshold } from "../../core/theory/false-alarms/in-noise.ts";
import { detectionCost } from "../../core/studies/detection/detection-cost.ts";
import {
  detection,
  detectionsLike,
  pdWithoutClutter,
  type DetectionAtRate,
} from "../../core/studies/detection/detection.ts";

const RATES_PER_DECADE = 5;

/** Where each rate takes a simulation, the curve has fewer and rougher points. */
const SIMULATED = { ratesPerDecade: 0.5, halfWidth: 0.01 };

export type RocPoint = [falseAlarmRate: number, pd: number | null];

export interface Roc extends Omit<DetectionAtRate, "threshold"> {
  withClutter: RocPoint[];
  withoutClutter: RocPoint[];
  /** A fixed threshold at the chosen rate, against what noise alone needs and the summed echo. */
  threshold: { raisedDb: number; overEchoDb: number } | null;
}

/** Every accepted rate, evenly in its logarithm, and the chosen one so that the curve meets it. */
function ratesAround(chosen: number, perDecade: number): number[] {
  const { min, max } = PARAMETERS.falseAlarmRate;
  const length = Math.ceil(perDecade * Math.log10(max / min));
  const first = Math.round(Math.log10(min));
  const even = Array.from({ length }, (_, index) => 10 ** (first + index / perDecade));
  return [...new Set([...even, chosen, max])].sort((a, b) => a - b);
}

function thresholdLevels(threshold: number, scenario: Scenario): Roc["threshold"] {
  const { looks, falseAlarmRate } = scenario;
  const { lnSignal, lnNoise } = linkBudget(scenario);
  return {
    raisedDb: toDecibels(threshold / noiseThreshold(looks, falseAlarmRate)),
    overEchoDb: toDecibels(threshold / looks) - (lnSignal - lnNoise) / LN_PER_DB,
  };
}

/** The receiver operating characteristic: P_D against the false-alarm rate that is set. */
export function* roc(scenario: Scenario): Steps<Roc> {
  const isSimulated = detectionCost(scenario) === "simulated";
  const detectionAt = yield* detectionsLike(scenario, { halfWidth: SIMULATED.halfWidth });
  const chosen = yield* isSimulated ? detection(scenario) : detectionAt({});
  const perDecade = isSimulated ? SIMULATED.ratesPerDecade : RATES_PER_DECADE;

  const withClutter: RocPoint[] = [];
  for (const falseAlarmRate of ratesAround(scenario.falseAlarmRate, perDecade)) {
    const isChosen = falseAlarmRate === scenario.falseAlarmRate;
    const { pd } = isChosen ? chosen : yield* detectionAt({ falseAlarmRate });
    withClutter.push([falseAlarmRate, pd]);
  }
  return {
    ...chosen,
    withClutter,
    withoutClutter: ratesAround(scenario.falseAlarmRate, RATES_PER_DECADE).map((falseAlarmRate) => [
      falseAlarmRate,
      pdWithoutClutter({ ...scenario, falseAlarmRate }),
    ]),
    threshold: chosen.threshold === undefined ? null : thresholdLevels(chosen.threshold, scenario),
  };
}
