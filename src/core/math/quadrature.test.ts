import { expect, test } from "vitest";
import { integratePanel } from "./quadrature.ts";

test("one panel is exact for degree 15", () => {
  expect(integratePanel((x) => 16 * x ** 15, 0, 1)).toBeCloseTo(1, 14);
});
