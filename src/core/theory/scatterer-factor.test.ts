import erfcx from "@stdlib/math-base-special-erfcx";
import gamma from "@stdlib/math-base-special-gamma";
import { expect, test } from "vitest";
import { printedRayleighJ, scattererFactor } from "./scatterer-factor.ts";
import { logOddsByQuadrature } from "./weibull-transform.ts";

const SHAPES = [0.3, 0.77, 1.01, 2, 5.5, 10];

function expectRatioNearOne(value, expected, tolerance) {
  expect(Math.abs(value / expected - 1)).toBeLessThan(tolerance);
}

test.each(SHAPES)("the table follows the quadrature at α = %f", (shape) => {
  const { j, oneMinusJ } = scattererFactor(shape);
  const logOdds = logOddsByQuadrature(shape);
  for (let x = -55; x < 55; x += 0.173)
    expectRatioNearOne(oneMinusJ(x) / j(x), Math.exp(logOdds(x)), 1e-9);
});

test.each(SHAPES)("both tails follow their power laws at α = %f", (shape) => {
  const { j, oneMinusJ } = scattererFactor(shape);
  expectRatioNearOne(oneMinusJ(-300), gamma(1 + 1 / shape) * Math.exp(-300), 1e-10);
  expectRatioNearOne(j(300 / shape), gamma(1 + shape) * Math.exp(-300), 1e-10);
  expect([j(-Infinity), j(Infinity)]).toEqual([1, 0]);
});

test("α = 2 is equation (18) with erfc", () => {
  for (const nu of [0.01, 0.5, 1, 2.2, 7, 30]) {
    const closedForm = 1 - ((Math.sqrt(Math.PI) * nu) / 2) * erfcx(nu / 2);
    expectRatioNearOne(scattererFactor(2).j(Math.log(nu)), closedForm, 1e-10);
  }
});

test("(18) as printed gives 0.40770 for 0.45436, and turns negative near 1.24", () => {
  expect(scattererFactor(2).j(0)).toBeCloseTo(0.45436, 5);
  expect(printedRayleighJ(1)).toBeCloseTo(0.4077, 5);
  expect(printedRayleighJ(1.235)).toBeGreaterThan(0);
  expect(printedRayleighJ(1.245)).toBeLessThan(0);
});

test("Rayleigh clutter is the milder below ν = 0.383", () => {
  const lead = (nu) => scattererFactor(2).j(Math.log(nu)) - scattererFactor(1).j(Math.log(nu));
  expect(lead(0.3825)).toBeGreaterThan(0);
  expect(lead(0.3835)).toBeLessThan(0);
});
