import { isClustered } from "../../clutter/cluster-sampler.ts";
import { clamp } from "../../math/spacing.ts";
import type { Steps } from "../../math/steps.ts";
import { sampleClusters } from "../../montecarlo/clustered-layouts.ts";
import { linkBudget } from "../../radar/link-budget.ts";
import { PARAMETERS, type Scenario } from "../../scenario/parameters.ts";
import { FIXED_SEED } from "../../scenario/check-value.ts";
import { clusterDetector, type ClusterKind } from "../../theory/false-alarms/cluster-detector.ts";
import { detectorFor, thresholdFor } from "../../theory/false-alarms/detection-probability.ts";
import { NO_TARGET, type Detector } from "../../theory/false-alarms/detector.ts";

/** About half a second of one core. */
const SAMPLE_DRAWS = 4e7;

/** How many of the brightest clusters are all kept: fewer where each has many members. */
const KEPT = { members: 4000, least: 40, most: 500 };

/** In ln(power / noise). The faintest is lost in any crowd, and the brightest stays finite. */
const LN_POWER = { least: -100, most: 200 };

/**
 * A simulated list of the cell's clusters, brightest first. False alarms come from the bright ones,
 * so those are all kept. Further down, one stands for a run of neighbours that grows with its rank.
 */
function* clusterKinds(anyThreshold: Scenario): Steps<ClusterKind[]> {
  const scenario = { ...anyThreshold, thresholdRatio: 1 };
  const { strengths, starts, countEach } = yield* sampleClusters(
    scenario,
    FIXED_SEED,
    SAMPLE_DRAWS,
  );
  const totals = new Float64Array(starts.length - 1).map((_, cluster) => {
    let total = 0;
    for (let at = starts[cluster]!; at < starts[cluster + 1]!; at++) total += strengths[at]!;
    return total;
  });
  const sorted = totals.toSorted().reverse();
  yield;

  const allKept = clamp((KEPT.members * totals.length) / strengths.length, KEPT.least, KEPT.most);
  const runs: { total: number; length: number }[] = [];
  for (let rank = 0; rank < sorted.length; rank += runs.at(-1)!.length) {
    const length = Math.min(sorted.length - rank, Math.max(1, Math.floor(rank / allKept)));
    runs.push({ total: sorted[rank + (length >> 1)]!, length });
  }

  // Sorting the totals alone is far quicker, so each run's cluster is found again by its total.
  const clusterWith = new Map(runs.map(({ total }) => [total, 0]));
  totals.forEach((total, cluster) => {
    if (clusterWith.has(total)) clusterWith.set(total, cluster);
  });
  const { lnNoiseTerm } = linkBudget(scenario);
  const powerOf = (strength: number) =>
    Math.exp(clamp(Math.log(strength) - lnNoiseTerm, LN_POWER.least, LN_POWER.most));
  return runs.map(({ total, length }) => {
    const cluster = clusterWith.get(total)!;
    const powers = strengths.slice(starts[cluster], starts[cluster + 1]).map(powerOf);
    return { count: countEach * length, powers };
  });
}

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
