import { expect, test } from "vitest";
import { antiderivative } from "./quadrature.ts";

test("one panel is exact for degree 15", () => {
  expect(antiderivative((x) => 16 * x ** 15, 2)(1)).toBeCloseTo(1, 14);
});

test("it integrates either way from 0, in any order of calls", () => {
  const integral = antiderivative(Math.cos, 1);
  for (const x of [7.3, -12, 0, 2, -0.4, 30.1]) expect(integral(x)).toBeCloseTo(Math.sin(x), 13);
});
