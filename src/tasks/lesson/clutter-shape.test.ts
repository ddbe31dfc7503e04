import { expect, test } from "vitest";
import { DEFAULT_SCENARIO } from "../../core/scenario/parameters.ts";
import { clutterShape } from "./clutter-shape.ts";

const span = { min: 0.5, max: 4, scale: "log" } as const;
const shapeOf = (values) => clutterShape({ scenario: { ...DEFAULT_SCENARIO, ...values }, span });
const falls = (curve) => curve.slice(1).every(([, pdc], index) => pdc < curve[index][1]);

test("σ_c is the mean or the scale, as the convention says", () => {
  const asScale = shapeOf({ weibullShape: 2 });
  expect(asScale.scaleM2).toBe(1);
  expect(asScale.meanM2).toBeCloseTo(Math.sqrt(Math.PI) / 2, 12);
  const asMean = shapeOf({ weibullShape: 0.5, rcsConvention: "mean" });
  expect(asMean.scaleM2).toBeCloseTo(0.5, 12);
  expect(asMean.meanM2).toBeCloseTo(1, 12);
});

test("1 − 1/e of the crowd is fainter than the scale, whatever the shape", () => {
  for (const weibullShape of [0.5, 1, 4]) {
    const { crowdM2, scaleM2 } = shapeOf({ weibullShape });
    expect(crowdM2.filter((rcs) => rcs < scaleM2)).toHaveLength(63);
  }
});

test("at one mean, uneven clutter is the milder; at one scale, only if it is bright", () => {
  const [bright, faint] = [shapeOf({}), shapeOf({ clutterRcsM2: 0.15 })];
  expect([falls(bright.curves.mean), falls(faint.curves.mean)]).toEqual([true, true]);
  expect(falls(bright.curves.scale)).toBe(true);
  expect(faint.curves.scale[0][1]).toBeLessThan(faint.exponentialPdc);
});
