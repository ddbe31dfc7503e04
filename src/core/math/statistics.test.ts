import { expect, test } from "vitest";
import { wilsonInterval } from "./statistics.ts";

// From Newcombe, Statistics in Medicine 17 (1998), table II.
test.each([
  [81, 263, 0.2553, 0.3662],
  [15, 148, 0.0624, 0.1605],
  [0, 20, 0, 0.1611],
  [1, 29, 0.0061, 0.1718],
])("Wilson's interval for %d of %d", (successes, trials, low, high) => {
  const interval = wilsonInterval(successes, trials);
  expect(interval.low).toBeCloseTo(low, 4);
  expect(interval.high).toBeCloseTo(high, 4);
});

test("the interval ends exactly at 0 or 1 when all trials agree", () => {
  expect(wilsonInterval(0, 1e5).low).toBe(0);
  expect(wilsonInterval(1e5, 1e5).high).toBe(1);
});
