import { extent } from "d3-array";
import type { Warning } from "../../errors.ts";
import { formatQuantity } from "../../quantity/format.ts";
import { PARAMETERS, type NumericKey, type Scenario } from "../../scenario/parameters.ts";
import { MAX_RATE_FACTOR } from "../../scenario/requirement.ts";
import type { Cost } from "../coverage/cost.ts";
import { blindSpacing } from "../coverage/landmarks.ts";
import { MAX_HALF_WIDTH } from "./coverage-probe.ts";
import { CLOSE_HALF_WIDTH } from "./metric-probe.ts";
import type { Interval } from "./repeat-intervals.ts";

const SIMULATED = {
  pdc: `This model has no formula, so the search is coarse and each P_DC is simulated until it is clear whether it passes. Values are good to ±${MAX_HALF_WIDTH} or better. A narrow interval can be missed.`,
  pd: `This detector has no formula in this clutter, so the search is coarse and each P_D is simulated, to about ±${CLOSE_HALF_WIDTH} near the requirement. A narrow interval can be missed.`,
};

const textOf = (key: NumericKey, value: number) => formatQuantity(value, PARAMETERS[key].unit, 4);

export function simulatedWarnings({ metric }: Scenario, cost: Cost): Warning[] {
  return cost === "simulated" ? [{ code: "simulated", message: SIMULATED[metric] }] : [];
}

export function undecidedWarnings(
  key: NumericKey,
  { metric }: Scenario,
  undecided: readonly Interval[],
): Warning[] {
  if (undecided.length === 0) return [];
  const spans = undecided.map((ends) => ends.map((end) => textOf(key, end)).join(" to "));
  const wayOut =
    metric === "pd" ? " A higher false-alarm rate, or a CFAR detector, is easier to resolve." : "";
  const message = `It is too costly to tell whether some values meet the requirement (${spans.join(", and ")}). They are left out, though they may pass.${wayOut}`;
  return [{ code: "too-costly", message }];
}

/** A search along the carrier or the interval visits only the first few of its notches. */
export function notchWarnings(
  key: NumericKey,
  scenario: Scenario,
  { min, max }: { min: number; max: number },
  visited: number,
): Warning[] {
  const spacing = blindSpacing(key, scenario);
  if (spacing === null) return [];
  const lastVisited = min + (visited - 0.5) * spacing;
  if (lastVisited >= max) return [];
  const message = `The target is at a blind speed at every multiple of ${textOf(key, spacing)}. Above ${textOf(key, lastVisited)} these notches are not searched one by one, so intervals, and gaps in them, may be missed.`;
  return [{ code: "intervals-missed", message }];
}

export function unlistedSpeeds(periodMps: number, listedToMps: number): Warning {
  const [period, listedTo] = [periodMps, listedToMps].map((each) => textOf("targetSpeedMps", each));
  const message = `The intervals repeat every ${period}, and are listed only up to ${listedTo}.`;
  return { code: "intervals-missed", message };
}

/** The accepted range of either key runs past the other, where the model no longer holds. */
export function bandWarnings(
  key: NumericKey,
  scenario: Scenario,
  answer: readonly number[],
): Warning[] {
  if (key !== "bandwidthHz" && key !== "carrierHz") return [];
  const isTooWide = (value: number) =>
    key === "bandwidthHz" ? value > scenario.carrierHz : value < scenario.bandwidthHz;
  if (!answer.some(isTooWide)) return [];
  const where =
    key === "bandwidthHz"
      ? `above the carrier frequency, ${textOf(key, scenario.carrierHz)}`
      : `below the bandwidth, ${textOf(key, scenario.bandwidthHz)}`;
  const message = `Some or all of this answer lies ${where}. The model uses one wavelength, which cannot stand for so wide a band.`;
  return [{ code: "bandwidth-above-carrier", message }];
}

/** `values` are those tried at which P_D is enough, but only with too many false alarms. */
export function falseAlarmWarnings(key: NumericKey, values: readonly number[]): Warning[] {
  const [low, high] = extent(values);
  if (low === undefined) return [];
  const [from, to] = [textOf(key, low), textOf(key, high)];
  const where = from === to ? `at ${from}` : `at values tried from ${from} to ${to}`;
  const message = `This answer is for P_D alone. The actual false-alarm rate is over ${MAX_RATE_FACTOR} times the one set ${where}, so the design fails there.`;
  return [{ code: "false-alarms", message }];
}
