import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { RESULTS } from "../../../core/scenario/results.ts";
import { fitSpan, holdSpan, ticksOf } from "./axis-range.ts";

const linear = { quantity: RESULTS.pdc, scale: "linear" };
const log = { quantity: RESULTS.pdc, scale: "log" };
const curve = (...heights) => ({ lines: [{ points: heights.map((y, x) => [x, y]) }] });

describe("a vertical axis", () => {
  it("fits round numbers around the data", () => {
    expect(fitSpan(curve(0.76, 0.93), linear)).toMatchObject({ min: 0.75, max: 0.95 });
  });

  it("shows the whole of a probability that hugs neither end", () => {
    expect(fitSpan(curve(0.46, 0.93), linear)).toMatchObject({ min: 0, max: 1 });
  });

  it("draws a logarithmic curve as far as it exists", () => {
    expect(fitSpan(curve(0.9, 1e-3, 0, null), log)).toMatchObject({ min: 1e-3, max: 1 });
    expect(fitSpan(curve(0.9, 1e-200), log)).toMatchObject({ min: 1e-12, max: 1 });
  });

  it("has height and ticks for any data", () => {
    const height = fc.oneof(fc.double({ min: -1e200, max: 1e200, noNaN: true }), fc.constant(null));
    const property = fc.property(
      fc.array(height),
      fc.constantFrom("linear", "log"),
      (ys, scale) => {
        const span = fitSpan(curve(...ys), { quantity: RESULTS.snrDb, scale });
        expect(span.max).toBeGreaterThan(span.min);
        expect(ticksOf(span).length).toBeGreaterThanOrEqual(2);
        expect(ticksOf(span).length).toBeLessThanOrEqual(10);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it("holds still during a drag until the data leaves it", () => {
    const held = fitSpan(curve(0.71, 0.93), linear);
    expect(holdSpan(held, fitSpan(curve(0.7, 0.8), linear), linear)).toBe(held);
    expect(holdSpan(held, fitSpan(curve(0.3, 0.8), linear), linear)).toMatchObject({
      min: 0,
      max: 1,
    });
  });
});
