import { formatBeside, formatQuantity } from "../../../../core/quantity/format.ts";
import { whyIdle } from "../../../../core/scenario/levers.ts";
import { MAX_RATE_FACTOR } from "../../../../core/scenario/requirement.ts";
import { RESULTS } from "../../../../core/scenario/results.ts";
import {
  labelInSentence,
  PARAMETERS,
  type Scenario,
} from "../../../../core/scenario/parameters.ts";
import {
  FINEST_SIZE,
  MAP_BUDGET_MS,
  MAP_HALF_WIDTH,
  NOT_ACCEPTED,
  TOO_COSTLY,
  type Place,
} from "../../../../tasks/heat-map/grid.ts";
import { whileVarying } from "../../../../core/studies/coverage/cost.ts";
import {
  fractionAlong,
  valueAlong,
  type MapAxis,
  type MapRequest,
} from "../../../../tasks/heat-map/request.ts";
import type { DrawnMap } from "./use-heat-map.ts";

const BUDGET = `${MAP_BUDGET_MS / 1000} s`;
export const NO_MAP = `This model is too costly to map: not even a coarse map ends within ${BUDGET}.`;

export function nameOf({ key }: MapAxis): string {
  return labelInSentence(key);
}

/** The label and symbol of what the map shows. */
export function quantityOf({ scenario }: MapRequest) {
  return RESULTS[scenario.metric];
}

export function textAlong(axis: MapAxis, fraction: number, digits = 3): string {
  return formatQuantity(valueAlong(axis, fraction), PARAMETERS[axis.key].unit, digits);
}

export function textOfPoint(value: number, { simulated, required }: DrawnMap["map"]): string {
  if (value === NOT_ACCEPTED) return "not accepted";
  if (value === TOO_COSTLY) return "too costly";
  return simulated ? `≈ ${value.toFixed(2)}` : formatBeside(value, required.level);
}

function boundsOn(axis: MapAxis, [from, to]: readonly [number, number]): string[] {
  const [low, high] = [textAlong(axis, from, 2), textAlong(axis, to, 2)];
  if (from > 0 && to < 1) return [`the ${nameOf(axis)} is between about ${low} and ${high}`];
  if (from > 0) return [`the ${nameOf(axis)} is above about ${low}`];
  return to < 1 ? [`the ${nameOf(axis)} is below about ${high}`] : [];
}

function textOfPlace({ x, y }: MapRequest, [across, up]: Place): string {
  return `${nameOf(x)} ${textAlong(x, across)} and ${nameOf(y)} ${textAlong(y, up)}`;
}

function textOfShare(share: number): string {
  if (share < 0.01) return "under 1%";
  return share > 0.99 ? "over 99%" : `${Math.round(100 * share)}%`;
}

function falseAlarmNote({ falseAlarms: { share } }: DrawnMap["map"]): string {
  if (share === 0) return "";
  const part = share === 1 ? "all" : textOfShare(share);
  return ` But ${part} of that fails, with over ${MAX_RATE_FACTOR} times the false alarms allowed for.`;
}

/** Where the requirement is met. */
export function sentenceOf({ request, map }: DrawnMap): string {
  const { best, met, hasNotAccepted, hasTooCostly } = map.digest;
  if (!best) return "No point of this map could be computed.";
  const { symbol } = quantityOf(request);
  const goal = `the required ${map.required.level}`;
  const whole = hasNotAccepted || hasTooCostly ? "the coloured part" : "this map";
  const rest = hasTooCostly ? " The rest is too costly to decide, and may pass." : "";
  if (!met) {
    const most = textOfPoint(best.value, map);
    return `No point of ${whole} reaches ${goal}. The best has ${symbol} ${most}, at ${textOfPlace(request, best.place)}.${rest}`;
  }
  if (met.share === 1) return `${symbol} reaches ${goal} all over ${whole}.${falseAlarmNote(map)}`;
  const bounds = [...boundsOn(request.y, met.up), ...boundsOn(request.x, met.across)];
  const where =
    bounds.length > 0
      ? `, and ${hasTooCostly ? "there " : ""}only where ${bounds.join(" and ")}`
      : "";
  return `${symbol} reaches ${goal} on ${textOfShare(met.share)} of ${whole}${where}.${falseAlarmNote(map)}${rest}`;
}

export function showsRidge({ map }: DrawnMap): boolean {
  const side = (place: Place, axis: 0 | 1) => Math.sign(place[axis] - 1) + Math.sign(place[axis]);
  // It is off the map only if all of it lies beyond one edge.
  const beyond = (axis: 0 | 1, edge: number) =>
    map.ridge.flat().every((place) => side(place, axis) === edge);
  return !(beyond(0, -2) || beyond(0, 2) || beyond(1, -2) || beyond(1, 2));
}

function ridgeNotes(drawn: DrawnMap): string[] {
  const { scenario, x, y } = drawn.request;
  if (scenario.metric === "pd") return [];
  if (![x.key, y.key].includes("bandwidthHz") || showsRidge(drawn)) return [];
  if (drawn.map.ridge.length > 0) return ["The best bandwidth lies off this map."];
  if (scenario.integrationTimeS !== null)
    return [
      "Theorem 2 gives no ridge here: with an integration time, a wider band lets in no more noise.",
    ];
  if (scenario.clutterDensityPerM2 === 0 && ![x.key, y.key].includes("clutterDensityPerM2"))
    return ["There is no ridge: without clutter, a narrower band is always better."];
  if (drawn.map.simulated) return ["There is no ridge: this model has no formula to find one by."];
  return ["There is no ridge: coverage has no peak against bandwidth on this map."];
}

function axisNotes(axis: MapAxis, scenario: Scenario, varied: Scenario): string[] {
  const { whenNull = "unset", unit } = PARAMETERS[axis.key];
  const value = scenario[axis.key];
  const idle = whyIdle(axis.key, varied);
  if (idle !== null) return [`The ${nameOf(axis)} has no effect ${idle}.`];
  if (fractionAlong(axis, value) !== null) return [];
  const now = value === null ? `“${whenNull}”` : formatQuantity(value, unit);
  return [
    `Your scenario is not marked: its ${nameOf(axis)} is ${now}, which this axis cannot show.`,
  ];
}

/** Why something that a reader would look for is not on the map. */
export function notesOf(drawn: DrawnMap, request: MapRequest, scenario: Scenario): string[] {
  const axes = [request.x, request.y];
  const varied = whileVarying(
    scenario,
    axes.map(({ key }) => key),
  );
  return [...ridgeNotes(drawn), ...axes.flatMap((axis) => axisNotes(axis, scenario, varied))];
}

export function resolutionOf({ map }: DrawnMap, busy: boolean): string {
  const { size } = map.grid;
  const points = `${size} × ${size} points${map.simulated ? `, simulated to ±${MAP_HALF_WIDTH}` : ""}`;
  if (size === FINEST_SIZE) return points;
  return busy
    ? `${points}, refining for up to ${BUDGET}…`
    : `${points}: the most that fit in ${BUDGET}`;
}
