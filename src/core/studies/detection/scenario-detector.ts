import { isClustered } from "../../clutter/cluster-sampler.ts";
import type { Steps } from "../../math/steps.ts";
import { PARAMETERS, type Scenario } from "../../scenario/parameters.ts";
import { clusterDetector } from "../../theory/false-alarms/cluster-detector.ts";
import { detectorFor, thresholdFor } from "../../theory/false-alarms/detection-probability.ts";
import { NO_TARGET, type Detector } from "../../theory/false-alarms/detector.ts";
import { clusterKinds } from "./cluster-kinds.ts";

/** A rate is resolved while the sample's few brightest clusters cause only a small share of it. */
const BRIGHTEST = { clusters: 10, share: 0.1 };

/** The last power of ten down to which leaving out the brightest clusters hardly matters. */
function* leastResolvedRate(whole: Detector, trimmed: Detector): Steps<number> {
  let least = 1;
  for (let decade = 1; least > PARAMETERS.falseAlarmRate.min; decade++) {
    const rate = Number(`1e-${decade}`);
    const threshold = yield* thresholdFor(whole, rate);
    const left = threshold === null ? null : yield* trimmed.exceedance(threshold, NO_TARGET, 1);
    if (left === null || left < (1 - BRIGHTEST.share) * rate) break;
    least = rate;
  }
  return least;
}

/** The detector in any scenario's clutter. Clusters are simulated, and all else is averaged exactly. */
export function* scenarioDetector(scenario: Scenario): Steps<Detector> {
  if (!isClustered(scenario)) return yield* detectorFor(scenario);
  const kinds = yield* clusterKinds(scenario);
  const whole = yield* clusterDetector(kinds, scenario.weibullShape);
  const trimmed = yield* clusterDetector(kinds.slice(BRIGHTEST.clusters), scenario.weibullShape);
  return { ...whole, leastRate: yield* leastResolvedRate(whole, trimmed) };
}
