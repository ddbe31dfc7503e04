import besselj0 from "@stdlib/math-base-special-besselj0";
import besselj1 from "@stdlib/math-base-special-besselj1";
import erfcx from "@stdlib/math-base-special-erfcx";
import gamma from "@stdlib/math-base-special-gamma";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { besselOrders } from "./bessel.ts";
import { lnComplexGamma } from "./complex-gamma.ts";
import { lnGamma, lnLowerGamma, lnUpperGamma, lowerGamma, upperGamma } from "./gamma.ts";
import { scaledBesselI0 } from "./scaled-bessel-i0.ts";

const exact = JSON.parse(readFileSync("fixtures/special-functions.json", "utf8"));

function expectNear(found, wanted, where, scale = Math.abs(wanted)) {
  expect(Math.abs(found - wanted), String(where)).toBeLessThanOrEqual(1e-12 * scale);
}

const lnScale = (logarithm) => Math.max(1, Math.abs(logarithm));

test("both tails of the incomplete gamma function keep their relative accuracy", () => {
  for (const [a, x, lower, upper] of exact.lnTails) {
    expectNear(lnLowerGamma(a, x), lower, [a, x], lnScale(lower));
    expectNear(lnUpperGamma(a, x), upper, [a, x], lnScale(upper));
  }
  expect([lowerGamma(3, 0), upperGamma(3, 0), upperGamma(3, Infinity)]).toEqual([0, 1, 0]);
});

test.each([
  ["gamma", gamma],
  ["erfcx", erfcx],
  ["scaledI0", scaledBesselI0],
])("%s agrees with mpmath", (name, f) => {
  for (const [x, value] of exact[name]) expectNear(f(x), value, x);
});

test("ln Γ agrees with mpmath, on the real line and off it", () => {
  for (const [x, value] of exact.lnGamma) expectNear(lnGamma(x), value, x, lnScale(value));
  for (const [x, y, lnSize, phase] of exact.lnComplexGamma) {
    const found = lnComplexGamma(x, y);
    expectNear(found.lnSize, lnSize, [x, y], lnScale(lnSize));
    expectNear(Math.sin((found.phase - phase) / 2), 0, [x, y], lnScale(phase));
  }
});

test("the Bessel functions agree with mpmath", () => {
  for (const [x, j0, j1] of exact.j0j1) {
    expectNear(besselj0(x), j0, x, Math.hypot(j0, j1));
    expectNear(besselj1(x), j1, x, Math.hypot(j0, j1));
  }
  for (const [n, x, j, y] of exact.orders) {
    const found = besselOrders(x, n);
    // Where they oscillate, the error is a share of the envelope.
    const envelope = n < x ? Math.hypot(j, y) : undefined;
    expectNear(found.j[n], j, [n, x], envelope);
    expectNear(found.y[n], y, [n, x], envelope);
  }
});
