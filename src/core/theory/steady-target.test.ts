import gamma from "@stdlib/math-base-special-gamma";
import { describe, expect, it } from "vitest";
import { anyScenario, forScenarios } from "../../../fixtures/any-scenario.ts";
import { expectShare, plainClutter } from "../../../fixtures/plain-clutter.ts";
import { lowerGamma } from "../math/gamma.ts";
import { readReference } from "../../../fixtures/reference.ts";
import { logPoissonMass } from "../math/random/poisson.ts";
import { drawWeibull } from "../math/random/distributions.ts";
import { resolveScenario } from "../scenario/resolve.ts";
import { weibullSumWithinOne } from "./compound-poisson/weibull-jumps.ts";
import { steadyCoverage } from "./steady-target.ts";

const steady = (changes) => resolveScenario({ targetModel: "swerling0", ...changes });

const within = (shape, scale, count) =>
  weibullSumWithinOne({
    shape,
    lnScales: Float64Array.of(Math.log(scale)),
    counts: Float64Array.of(count),
  });

describe("a Poisson sum of Weibull jumps", () => {
  it.each([
    [1, 0.01],
    [0.3, 3],
    [0.01, 90],
    [0.05, 80],
    [1e6, 40],
  ])("is a mixture of gamma laws for exponential jumps of %f, %f of them", (scale, count) => {
    let sum = Math.exp(-count);
    for (let n = 1; n < 300; n++)
      sum += Math.exp(logPoissonMass(n, count)) * lowerGamma(n, 1 / scale);
    expect(within(1, scale, count) / sum).toBeCloseTo(1, 5);
  });

  it.each([0.3, 1, 10])("is normal for a trillion jumps of shape %f", (shape) => {
    const count = 1e12;
    const mean = count * gamma(1 + 1 / shape);
    const deviation = Math.sqrt(count * gamma(1 + 2 / shape));
    expect(within(shape, 1 / mean, count)).toBeCloseTo(0.5, 3);
    expect(within(shape, 1 / (mean + deviation), count)).toBeCloseTo(0.841345, 3);
  });
});

describe("coverage of a steady target", () => {
  it("meets the reference cases", () => {
    const cases = [...readReference("radar"), ...readReference("edges")].filter(
      ({ scenario }) => scenario.targetModel === "swerling0",
    );
    expect(cases.length).toBeGreaterThan(1);
    for (const { scenario, expect: expected } of cases)
      expect(steadyCoverage(resolveScenario(scenario))).toBeCloseTo(expected.pdc, 4);
  });

  it("is 1 in an empty cell, and 0 where noise alone hides the target", () => {
    expect(steadyCoverage(steady({ clutterDensityPerM2: 0 }))).toBe(1);
    expect(steadyCoverage(steady({ txPowerDbm: -60 }))).toBe(0);
  });

  it.each([
    { weibullShape: 10, clutterRcsM2: 0.34, clutterDensityPerM2: 0.03 },
    {
      weibullShape: 10,
      cellModel: "gaussian",
      antenna: "array",
      clutterDensityPerM2: 0.01,
      clutterRcsM2: 5,
    },
    { weibullShape: 0.3, cellModel: "exact", clutterRcsM2: 0.02, clutterDensityPerM2: 0.1 },
  ])("agrees with a plain simulation of %o", (changes) => {
    const scenario = steady(changes);
    const { random, noise, drawStrengths } = plainClutter(scenario);
    const add = (sum, strength) => sum + strength * drawWeibull(random, scenario.weibullShape);
    expectShare(steadyCoverage(scenario), () => drawStrengths().reduce(add, noise) <= 1);
  });

  it("is a probability that more clutter never raises, over the accepted range", () => {
    forScenarios(anyScenario, 60, (scenario) => {
      const pdc = steadyCoverage(scenario);
      const clutterDensityPerM2 = 1.1 * scenario.clutterDensityPerM2;
      expect(pdc).toBeLessThanOrEqual(1);
      expect(pdc).toBeGreaterThanOrEqual(0);
      expect(steadyCoverage({ ...scenario, clutterDensityPerM2 })).toBeLessThan(pdc + 1e-6);
    });
  });
});
