import {
  formatBeside,
  formatNumber,
  formatQuantity,
  marginDigits,
} from "../../../../core/quantity/format.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import {
  hasTooManyFalseAlarms,
  MAX_RATE_FACTOR,
  requirementOf,
  type MetricValue,
} from "../../../../core/scenario/requirement.ts";
import { RESULTS } from "../../../../core/scenario/results.ts";
import type { Margin } from "../../../../tasks/design/margin.ts";

export function formatRequired(required: number): string {
  return formatQuantity(required, "number", 6);
}

export function questionOf(scenario: Scenario): string {
  const required = formatRequired(requirementOf(scenario).required);
  const range = formatQuantity(scenario.targetRangeM, "m");
  return scenario.metric === "pd"
    ? `Is P_D ≥ ${required} at ${range}, at a false-alarm rate of ${formatNumber(scenario.falseAlarmRate)}?`
    : `Is the coverage P_DC ≥ ${required} at ${range}?`;
}

/** The margin in words: how much the target's echo could change, or would have to. */
export function describeMargin(margin: Margin, scenario: Scenario): string {
  const { value, marginDb, isUndecided } = margin;
  const { key, required } = requirementOf(scenario);
  const { symbol } = RESULTS[key];
  if (value === null) return `${symbol} could not be found, so there is no verdict.`;

  const isMet = value >= required;
  const gap = formatNumber(Math.abs(value - required), 2);
  const standing = isMet ? `${symbol} has ${gap} to spare.` : `${symbol} is ${gap} short.`;
  if (isUndecided) return `${standing} The margin in decibels is too costly to find.`;
  if (marginDb === null) {
    const lever = key === "pd" ? "echo" : "accepted threshold";
    return `${standing} No ${lever} was found to ${isMet ? "fall short" : "reach it"}.`;
  }
  const echo = formatQuantity(Math.abs(marginDb), "dB", marginDigits(marginDb));
  return isMet
    ? `${standing} The target could be ${echo} fainter and still reach it.`
    : `${standing} It would take a target ${echo} brighter.`;
}

/** Why the false alarms fail a design, or nothing if they do not. */
export function describeFalseAlarms(rate: number | null, scenario: Scenario): string {
  if (rate === null || !hasTooManyFalseAlarms(scenario, rate)) return "";
  const factor = formatNumber(rate / scenario.falseAlarmRate);
  return `Clutter crosses the threshold too: false alarms come at ${factor} times the set rate, and a pass allows ${MAX_RATE_FACTOR}.`;
}

/** Whether noise or clutter keeps P_D short, or nothing if it is not. */
export function describeCause(
  { pd, pdWithoutClutter }: { pd: number | null; pdWithoutClutter: number },
  { requiredPd, clutterWidthM }: Scenario,
): string {
  if (pd === null || pd >= requiredPd) return "";
  const alone = formatBeside(pdWithoutClutter, requiredPd);
  const cause = clutterWidthM > 0 ? "Clutter, by its echoes or its shadows," : "Clutter";
  return pdWithoutClutter >= requiredPd
    ? `${cause} is the cause: without it P_D would be ${alone}.`
    : `Even without clutter P_D would be ${alone}.`;
}

/** What P_D says of a design that is judged by P_DC. */
export function describeDetection(found: MetricValue, scenario: Scenario): string {
  const { value, actualFalseAlarmRate } = found;
  const { requiredPd, falseAlarmRate } = scenario;
  const lead = "P_DC sets no limit on false alarms.";
  const rate = `a rate of ${formatNumber(falseAlarmRate)}`;
  if (value === null) return `${lead} P_D at ${rate} could not be found.`;
  const outcome = value >= requiredPd ? "which reaches" : "short of";
  const pd = `At ${rate}, P_D is ${formatBeside(value, requiredPd)}, ${outcome} ${formatRequired(requiredPd)}.`;
  return `${lead} ${pd} ${describeFalseAlarms(actualFalseAlarmRate, scenario)}`.trim();
}
