import { fromDecibels } from "../../core/math/units.ts";
import type { Steps } from "../../core/math/steps.ts";
import { formatBeside, formatQuantity } from "../../core/quantity/format.ts";
import { PARAMETERS, type Scenario } from "../../core/scenario/parameters.ts";
import {
  detectionInNoise,
  detectionProbability,
  targetOf,
} from "../../core/theory/false-alarms/detection-probability.ts";
import { unresolved } from "../../core/studies/detection/detection.ts";
import { scenarioDetector } from "../../core/studies/detection/scenario-detector.ts";

const TOLERANCE_DB = 0.002;
const MAX_DB = PARAMETERS.clutterSuppressionDb.max;

export interface SuppressionForPd {
  /** The total `clutterSuppressionDb` at which P_D reaches `requiredPdc`. */
  suppressionDb: number | null;
  /** A sentence on why there is none. */
  whyNot: string | null;
}

function none(whyNot: string): SuppressionForPd {
  return { suppressionDb: null, whyNot };
}

export function* suppressionForPd(scenario: Scenario): Steps<SuppressionForPd> {
  const { falseAlarmRate, requiredPdc } = scenario;
  const target = targetOf(scenario);
  const ceiling = detectionInNoise(target, falseAlarmRate);
  if (ceiling < requiredPdc)
    return none(`Noise alone caps P_D at ${formatBeside(ceiling, requiredPdc)}.`);

  const detector = yield* scenarioDetector({ ...scenario, clutterSuppressionDb: 0 });
  const pdAt = (decibels: number) =>
    detectionProbability(detector, target, falseAlarmRate, fromDecibels(-decibels));
  function* reaches(decibels: number): Steps<boolean> {
    // An unresolved P_D counts as short, so that the answer is always one that was seen to pass.
    return ((yield* pdAt(decibels)) ?? 0) >= requiredPdc;
  }

  if (yield* reaches(0)) return { suppressionDb: 0, whyNot: null };
  const best = yield* pdAt(MAX_DB);
  if (best === null) return none(unresolved(detector, falseAlarmRate).message);
  if (best < requiredPdc) {
    const most = formatQuantity(MAX_DB, "dB");
    return none(`Even ${most} of suppression leaves P_D at ${formatBeside(best, requiredPdc)}.`);
  }

  let short = 0;
  let enough: number = MAX_DB;
  while (enough - short > TOLERANCE_DB) {
    const middle = (short + enough) / 2;
    if (yield* reaches(middle)) enough = middle;
    else short = middle;
  }
  return { suppressionDb: enough, whyNot: null };
}
