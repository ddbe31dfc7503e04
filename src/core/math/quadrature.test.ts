import { expect, test } from "vitest";
import { visitPanel } from "./quadrature.ts";

test("one panel is exact for degree 15", () => {
  let integral = 0;
  visitPanel(0, 1, (x, weight) => (integral += weight * 16 * x ** 15));
  expect(integral).toBeCloseTo(1, 14);
});
