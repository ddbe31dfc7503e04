import { expect, test } from "vitest";
import { ClutterscopeError } from "../errors.ts";
import { DEFAULT_SCENARIO } from "../scenario/parameters.ts";
import { farFieldGain, lnPathGain } from "./path-gain.ts";

test("the radar equation gives the far-field gain unless it is set", () => {
  expect(farFieldGain(DEFAULT_SCENARIO) * 1e7).toBeCloseTo(5.591, 3);
  expect(farFieldGain({ ...DEFAULT_SCENARIO, pathLossAtFarField: 3e-8 })).toBe(3e-8);
});

test("a table is straight on log-log axes, and follows the power law past its ends", () => {
  const lnGain = lnPathGain(DEFAULT_SCENARIO, { rangesM: [1, 4, 16], gains: [1, 1 / 16, 1 / 64] });
  const gains = [0.5, 1, 2, 4, 8, 16, 32].map((rangeM) => lnGain(rangeM) / Math.LN2);
  expect(gains).toEqual([4, 0, -2, -4, -5, -6, -10].map((power) => expect.closeTo(power, 12)));
});

test.each([
  { rangesM: [1], gains: [1] },
  { rangesM: [1, 2], gains: [1] },
  { rangesM: [2, 2], gains: [1, 1] },
  { rangesM: [1, 2], gains: [1, 0] },
  { rangesM: [1, 2], gains: [1, NaN] },
])("the table %j is refused", (table) => {
  expect(() => lnPathGain(DEFAULT_SCENARIO, table)).toThrow(ClutterscopeError);
});
