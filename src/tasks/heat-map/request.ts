import { fractionAt, valueAt, type Scale, type Span } from "../../core/math/spacing.ts";
import { UNUSED_BY } from "../../core/scenario/levers.ts";
import {
  DEFAULT_SCENARIO,
  PARAMETERS,
  type NumericKey,
  type Scenario,
} from "../../core/scenario/parameters.ts";
import { axisSpan } from "../../core/studies/figures/axis-span.ts";
import type { Place } from "./grid.ts";

export interface MapAxis {
  key: NumericKey;
  span: Span;
}

export interface MapRequest {
  /** Its values of the two axes' keys play no part. */
  scenario: Scenario;
  x: MapAxis;
  y: MapAxis;
}

interface AxisChoice {
  key: NumericKey;
  scale: Scale;
}

/**
 * A map of a scenario, whose axes hold it and the others. What cannot change the map is left out,
 * so that equal maps have equal requests.
 */
export function mapRequest(
  scenario: Scenario,
  x: AxisChoice,
  y: AxisChoice,
  others: readonly Scenario[] = [],
): MapRequest {
  const fixed = { ...scenario };
  for (const key of UNUSED_BY[scenario.metric])
    Object.assign(fixed, { [key]: DEFAULT_SCENARIO[key] });
  // At these ends the range and the far field, which bound each other, leave each other free.
  for (const { key } of [x, y])
    fixed[key] = key === "targetRangeM" ? PARAMETERS[key].max : PARAMETERS[key].min;

  function axis({ key, scale }: AxisChoice): MapAxis {
    const values = [scenario, ...others].flatMap((shown) => shown[key] ?? []);
    return { key, span: axisSpan(key, { ...PARAMETERS[key].slider, scale }, fixed, values) };
  }
  return { scenario: fixed, x: axis(x), y: axis(y) };
}

export function valueAlong({ key, span }: MapAxis, fraction: number): number {
  const value = valueAt(span, fraction);
  return PARAMETERS[key].whole ? Math.round(value) : value;
}

export function isAccepted({ targetRangeM, farFieldM }: Scenario): boolean {
  return targetRangeM >= farFieldM;
}

export function scenarioAt({ scenario, x, y }: MapRequest, [across, up]: Place): Scenario {
  const moved = { ...scenario };
  moved[x.key] = valueAlong(x, across);
  moved[y.key] = valueAlong(y, up);
  return moved;
}

/** Null for a value that is unset, or that the axis cannot show. */
export function fractionAlong({ span }: MapAxis, value: number | null): number | null {
  return value !== null && value >= span.min && value <= span.max ? fractionAt(span, value) : null;
}

export function placeOfScenario({ x, y }: MapRequest, scenario: Scenario): Place | null {
  const across = fractionAlong(x, scenario[x.key]);
  const up = fractionAlong(y, scenario[y.key]);
  return across === null || up === null ? null : [across, up];
}
