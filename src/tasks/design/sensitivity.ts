import { castsShadows } from "../../core/clutter/blockers.ts";
import { toDigits } from "../../core/math/spacing.ts";
import type { Steps } from "../../core/math/steps.ts";
import { formatBeside, formatNumber } from "../../core/quantity/format.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { isOutOfReach } from "../../core/radar/mount.ts";
import {
  hasTooManyFalseAlarms,
  requirementOf,
  verdictOf,
  type Metric,
  type MetricValue,
} from "../../core/scenario/requirement.ts";
import { RESULTS } from "../../core/scenario/results.ts";
import { whyOutOfReach } from "../../core/studies/coverage/signal-warnings.ts";
import { metricCost } from "../../core/studies/detection/metric-cost.ts";
import { metricSteps } from "../../core/studies/detection/metric.ts";
import { movesFor, type Move } from "./sensitivity-moves.ts";

/** More rows than this would not be read. */
const MAX_ROWS = 13;

/** A smaller change in the metric is not worth a recommendation. */
const MIN_GAIN = 0.0005;
const SIMULATED_HALF_WIDTH = 0.002;

/** Two simulated values that differ by less than this may differ by chance. */
const MIN_SIMULATED_GAIN = 2 * SIMULATED_HALF_WIDTH;

const IN_SHADOW =
  " Suppression wins back nothing that shadows take, and power only the shallow ones.";

export interface Sensitivity extends Move, MetricValue {
  value: number;
  /** The change in the metric. */
  gain: number;
}

export interface SensitivityRanking {
  metric: Metric;
  /** The most helpful first. */
  sensitivities: Sensitivity[];
  sentence: string;
}

function advice(
  scenario: Scenario,
  present: number,
  sensitivities: Sensitivity[],
  leastGain: number,
): string {
  const { required } = requirementOf(scenario);
  const { symbol } = RESULTS[scenario.metric];
  const shown = (value: number) => formatBeside(value, required);
  const top = sensitivities.find(({ changes }) => changes.thresholdRatio === undefined);
  if (!top || top.gain < leastGain) {
    const reason =
      present >= required
        ? scenario.metric === "pd"
          ? "it is already enough"
          : "the requirement is already met"
        : "the requirement needs a larger change";
    return `No one step to the radar moves ${symbol} much from ${shown(present)}: ${reason}.`;
  }
  const rival = sensitivities[0]!.gain - top.gain > leastGain;
  const tied = sensitivities.some(
    (other) =>
      other !== top &&
      other.changes.thresholdRatio === undefined &&
      top.gain - other.gain < leastGain,
  );
  const rank = tied ? "helps as much as any" : "helps most";
  const aside = rival ? ", short of a lower threshold and its false alarms" : "";
  const but = verdictOf(scenario, top) === "false-alarms" ? ", but with too many false alarms" : "";
  const verdict = top.value >= required ? "meets" : "is still under";
  return `${top.name} ${rank}${aside}: ${symbol} goes from ${shown(present)} to ${shown(top.value)}, which ${verdict} the required ${formatNumber(required, 6)}${but}.`;
}

/** What 3 dB more of each lever does to the metric. */
export function* rankSensitivities(scenario: Scenario): Steps<SensitivityRanking> {
  const { metric } = scenario;
  const sensitivities: Sensitivity[] = [];
  if (isOutOfReach(scenario))
    return { metric, sensitivities, sentence: `${whyOutOfReach(scenario)}: no step can help.` };
  const options = { halfWidth: SIMULATED_HALF_WIDTH };
  const { value: present, actualFalseAlarmRate } = yield* metricSteps(scenario, options);
  if (present === null) {
    const sentence = "This scenario is too costly to simulate, so nothing is ranked.";
    return { metric, sensitivities, sentence };
  }

  const isAlarming = hasTooManyFalseAlarms(scenario, actualFalseAlarmRate);
  let simulated = metricCost(scenario) === "simulated";
  for (const move of movesFor(scenario)) {
    const moved = { ...scenario, ...move.changes };
    const found = yield* metricSteps(moved, options);
    yield;
    const { value } = found;
    // A step that buys P_D with too many false alarms is no help.
    const spoils = !isAlarming && hasTooManyFalseAlarms(moved, found.actualFalseAlarmRate);
    if (value === null || spoils) continue;
    sensitivities.push({ ...move, ...found, value, gain: value - present });
    simulated ||= metricCost(moved) === "simulated";
  }
  // Equal sensitivities differ by rounding error, which would shuffle them at every step of a slider.
  const level = ({ value }: Sensitivity) => toDigits(value, 10);
  sensitivities.sort((a, b) => level(b) - level(a)).splice(MAX_ROWS);
  const sentence = advice(
    scenario,
    present,
    sensitivities,
    simulated ? MIN_SIMULATED_GAIN : MIN_GAIN,
  );
  const caveat = simulated ? ` Each value is simulated, to about ±${SIMULATED_HALF_WIDTH}.` : "";
  const isShadowed = castsShadows(scenario) && present < requirementOf(scenario).required;
  return { metric, sensitivities, sentence: sentence + (isShadowed ? IN_SHADOW : "") + caveat };
}
