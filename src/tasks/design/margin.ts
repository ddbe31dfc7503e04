import { fromDecibels, toDecibels } from "../../core/math/units.ts";
import type { Steps } from "../../core/math/steps.ts";
import { PARAMETERS, type Scenario } from "../../core/scenario/parameters.ts";
import { requirementOf, type MetricValue } from "../../core/scenario/requirement.ts";
import { metricCost } from "../../core/studies/detection/metric-cost.ts";
import { metricSteps } from "../../core/studies/detection/metric.ts";

/** The scenario's metric, and how far it is from the requirement. */
export interface Margin extends MetricValue {
  /** `value`, where the metric is P_DC. */
  pdc: number | null;
  /**
   * How much weaker the target's echo can be before the metric falls to the requirement. It is
   * negative for a design that falls short, and null where no echo within reach is the turning point.
   */
  marginDb: number | null;
  /** Set where the margin is null because a value on the way to it is too costly to find. */
  isUndecided?: true;
}

const RESOLUTION_DB = { quick: 1e-4, slow: 1e-3, simulated: 0.05 };
const SEARCH_HALF_WIDTH = 0.003;

/** The first step away from the scenario. Each further one is twice as long. */
const FIRST_STEP_DB = 4;

/** How far P_D's margin is looked for, either way. */
const MAX_ECHO_CHANGE_DB = 200;

/** For P_DC a weaker echo is the same as a higher threshold, which has accepted limits. */
function reachDb({ metric, thresholdRatio }: Scenario): [least: number, most: number] {
  if (metric === "pd") return [-MAX_ECHO_CHANGE_DB, MAX_ECHO_CHANGE_DB];
  const { min, max } = PARAMETERS.thresholdRatio;
  return [toDecibels(min / thresholdRatio), toDecibels(max / thresholdRatio)];
}

function weakened(scenario: Scenario, byDb: number): Scenario {
  if (scenario.metric === "pd")
    return { ...scenario, targetRcsM2: scenario.targetRcsM2 * fromDecibels(-byDb) };
  return { ...scenario, thresholdRatio: scenario.thresholdRatio * fromDecibels(byDb) };
}

/** Either metric only falls as the echo weakens, so bisection finds the one turning point. */
export function* margin(scenario: Scenario): Steps<Margin> {
  const present = yield* metricSteps(scenario);
  const none = {
    ...present,
    pdc: scenario.metric === "pdc" ? present.value : null,
    marginDb: null,
  };
  if (present.value === null) return none;

  const { required } = requirementOf(scenario);
  const [leastDb, mostDb] = reachDb(scenario);
  const passes = present.value >= required;
  let [passingDb, failingDb] = passes ? [0, mostDb] : [leastDb, 0];
  const resolutionDb = RESOLUTION_DB[metricCost(scenario)];

  // A far stronger or weaker echo can cost much more to work out, so the search starts nearby.
  for (let stepDb = FIRST_STEP_DB; failingDb - passingDb > resolutionDb; stepDb *= 2) {
    const strideDb = Math.min(stepDb, (failingDb - passingDb) / 2);
    const triedDb = passes ? passingDb + strideDb : failingDb - strideDb;
    const options = { halfWidth: SEARCH_HALF_WIDTH };
    const { value } = yield* metricSteps(weakened(scenario, triedDb), options);
    if (value === null) return { ...none, isUndecided: true };
    if (value >= required) passingDb = triedDb;
    else failingDb = triedDb;
    yield;
  }
  const ranOut = passingDb === leastDb || failingDb === mostDb;
  return ranOut ? none : { ...none, marginDb: (passingDb + failingDb) / 2 };
}
