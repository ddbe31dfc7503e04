import { clamp, type Span } from "../../math/spacing.ts";
import {
  acceptedRange,
  PARAMETERS,
  type NumericKey,
  type Scenario,
} from "../../scenario/parameters.ts";

/** Few and far apart, because a chart is slow to change its axis during a drag. */
const ROUND_MANTISSAS = [1, 2, 5, 10];
const DECIBEL_STEP = 10;

/** Below this, the ratio of an axis's ends would overflow. */
const MIN_ON_LOG_AXIS = 1e-300;

/** The reach of a logarithmic axis for a key whose slider starts at 0. */
const LOG_AXIS_RATIO = 1000;

/** The round numbers at or below a value, and at or above it. */
function roundNeighbours(key: NumericKey, value: number): [below: number, above: number] {
  if (PARAMETERS[key].min < 0 || value === 0) {
    const steps = value / DECIBEL_STEP;
    return [Math.floor(steps) * DECIBEL_STEP, Math.ceil(steps) * DECIBEL_STEP];
  }
  const power = value.toExponential().split("e")[1]!;
  const ladder = ROUND_MANTISSAS.map((mantissa) => Number(`${mantissa}e${power}`));
  return [ladder.findLast((rung) => rung <= value)!, ladder.find((rung) => rung >= value)!];
}

/** A logarithmic axis cannot reach 0, and a key in decibels is a logarithm already. */
function drawable(key: NumericKey, span: Span): Span {
  if (span.scale === "linear") return span;
  const { min, slider } = PARAMETERS[key];
  if (min < 0) return { ...span, scale: "linear" };
  if (span.min > 0) return span;
  return { ...span, min: slider.min > 0 ? slider.min : span.max / LOG_AXIS_RATIO };
}

/**
 * A span of one key, kept within what the scenario accepts, and grown in round steps to hold
 * each of the values that can be shown at all.
 */
export function axisSpan(
  key: NumericKey,
  wanted: Span,
  scenario: Scenario,
  values: number[],
): Span {
  const accepted = acceptedRange(key, scenario);
  const keepAccepted = (value: number) => clamp(value, accepted.min, accepted.max);
  const span = { ...drawable(key, wanted) };

  for (const value of values) {
    if (value !== keepAccepted(value) || (span.scale === "log" && value < MIN_ON_LOG_AXIS))
      continue;
    const [below, above] = roundNeighbours(key, value);
    if (value < span.min) span.min = below;
    if (value > span.max) span.max = above;
  }
  span.min = keepAccepted(span.min);
  span.max = keepAccepted(span.max);

  // The far field and the target bound each other, and can squeeze the span to one point.
  if (span.min === span.max) {
    span.max = keepAccepted(roundNeighbours(key, 2 * span.max)[1]);
    if (span.min === span.max) span.min = keepAccepted(roundNeighbours(key, span.min / 2)[0]);
    if (span.min === span.max) span.max *= 2;
  }
  return span;
}
