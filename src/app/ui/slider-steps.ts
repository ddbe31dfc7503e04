import { bisectCenter, range, tickStep } from "d3-array";
import { toDigits, valueAt, type Span } from "../../core/math/spacing.ts";

/** It divides by 2, 3, 4, 5 and 6, so a slider over that many decades stops on each power of ten. */
const LOG_STEPS = 240;
const LINEAR_STEPS = 160;

/** The stops of a slider. Each is a round number, so that links and boxes stay short. */
export function sliderSteps(span: Span, whole = false) {
  const width = span.max - span.min;
  const stride = Math.max(tickStep(span.min, span.max, LINEAR_STEPS), whole ? 1 : 0);
  const count = span.scale === "log" ? LOG_STEPS : Math.round(width / stride);

  function rounded(value: number): number {
    if (whole) return Math.round(value);
    return span.scale === "log" ? toDigits(value, 3) : Number(value.toFixed(9));
  }

  // Neighbours that round alike become one stop, or an arrow key would stick between them.
  const stops = [...new Set(range(count + 1).map((step) => rounded(valueAt(span, step / count))))];
  return {
    count: stops.length - 1,
    valueAtStep: (step: number) => stops[step] ?? span.max,
    stepOf: (value: number) => bisectCenter(stops, value),
  };
}
