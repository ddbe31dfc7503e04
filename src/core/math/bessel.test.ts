import bessel from "bessel";
import { expect, test } from "vitest";
import { besselDerivative, besselOrders, hankelMagnitude } from "./bessel.ts";

const ARGUMENTS = [1e-4, 0.1, 1, 2.404825557695773, 7.9, 47.5, 200, 600];

test.each(ARGUMENTS)("agrees with an independent library at x = %d", (x) => {
  const maxOrder = Math.ceil(x) + 15;
  const { j, y } = besselOrders(x, maxOrder);
  for (let n = 0; n <= maxOrder; n++) {
    // The library is good to 5e-7 of the Hankel function's size.
    const allowed = 5e-7 * Math.hypot(j[n], y[n]);
    expect(Math.abs(j[n] - bessel.besselj(x, n))).toBeLessThan(allowed);
    expect(Math.abs(y[n] - bessel.bessely(x, n))).toBeLessThan(allowed);
  }
});

test.each(ARGUMENTS)("keeps the Wronskian 2 / πx at x = %d", (x) => {
  const maxOrder = Math.ceil(x) + 15;
  const { j, y } = besselOrders(x, maxOrder + 1);
  for (let n = 0; n <= maxOrder; n++) {
    const wronskian = j[n] * besselDerivative(y, n) - y[n] * besselDerivative(j, n);
    expect((wronskian * Math.PI * x) / 2).toBeCloseTo(1, 11);
  }
});

test("orders beyond the range of a double are 0 and −∞, never NaN", () => {
  const { j, y } = besselOrders(1e-6, 200);
  expect([j[200], y[200]]).toEqual([0, -Infinity]);
});

test("a line source's field falls as 1 / √r far away", () => {
  expect(hankelMagnitude(400) / Math.sqrt(2 / (Math.PI * 400))).toBeCloseTo(1, 5);
});
