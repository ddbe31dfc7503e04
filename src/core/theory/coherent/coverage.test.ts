import besselJ0 from "@stdlib/math-base-special-besselj0";
import gamma from "@stdlib/math-base-special-gamma";
import { describe, expect, it } from "vitest";
import { anyScenario, forScenarios } from "../../../../fixtures/any-scenario.ts";
import { expectShare, plainClutter } from "../../../../fixtures/plain-clutter.ts";
import { readReference } from "../../../../fixtures/reference.ts";
import { drawExponential, drawWeibull } from "../../math/random/distributions.ts";
import { logPoissonMass } from "../../math/random/poisson.ts";
import { scatterersInCell } from "../../radar/range-cell.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { coherentCoverage } from "./coverage.ts";
import { phasorFactor } from "./phasor-factor.ts";

const coherent = (changes) => resolveScenario({ clutterSum: "coherent", ...changes });

describe("1 − E J₀", () => {
  it("is 1 − exp(−x) for exponential scatterers, at any x", () => {
    for (let lnX = -60; lnX < 60; lnX += 0.37)
      expect(phasorFactor(1)(lnX) / -Math.expm1(-Math.exp(lnX))).toBeCloseTo(1, 6);
  });

  it.each([0.3, 2, 10])("agrees with a direct integral at shape %f", (shape) => {
    for (const x of [0.01, 1, 30]) {
      let sum = 0;
      for (let g = -25; g < 3.2; g += 0.001)
        sum += 0.001 * Math.exp(g - Math.exp(g)) * besselJ0(2 * Math.sqrt(x * Math.exp(g / shape)));
      expect(phasorFactor(shape)(Math.log(x))).toBeCloseTo(1 - sum, 5);
    }
    expect(phasorFactor(shape)(-50) / Math.exp(-50) / gamma(1 + 1 / shape)).toBeCloseTo(1, 5);
  });
});

describe("coverage with a coherent sum", () => {
  it("meets the reference cases", () => {
    const cases = [...readReference("radar"), ...readReference("edges")].filter(
      ({ scenario }) => scenario.clutterSum === "coherent",
    );
    expect(cases.length).toBeGreaterThan(10);
    for (const { scenario, expect: expected } of cases)
      expect(coherentCoverage(resolveScenario(scenario))).toBeCloseTo(expected.pdc, 5);
  });

  it.each([0.003, 0.1, 5])("is the Poisson mean of 1 / (1 + nν) at a density of %f", (density) => {
    const scenario = coherent({ clutterDensityPerM2: density, clutterRcsM2: 3, txPowerDbm: 120 });
    let sum = 0;
    for (let count = 0; count < 1000; count++)
      sum += Math.exp(logPoissonMass(count, scatterersInCell(scenario))) / (1 + 3 * count);
    expect(coherentCoverage(scenario) / sum).toBeCloseTo(1, 6);
  });

  it.each([
    { weibullShape: 10, clutterRcsM2: 20, clutterDensityPerM2: 0.02 },
    { weibullShape: 0.3, targetModel: "swerling3", cellModel: "exact", clutterDensityPerM2: 0.03 },
  ])("agrees with a plain simulation of %o", (changes) => {
    const scenario = coherent(changes);
    const { random, noise, drawStrengths } = plainClutter(scenario);
    expectShare(coherentCoverage(scenario), () => {
      let [re, im] = [0, 0];
      for (const strength of drawStrengths()) {
        const amplitude = Math.sqrt(strength * drawWeibull(random, scenario.weibullShape));
        const phase = 2 * Math.PI * random();
        re += amplitude * Math.cos(phase);
        im += amplitude * Math.sin(phase);
      }
      const glint = drawExponential(random);
      const echo = changes.targetModel ? (glint + drawExponential(random)) / 2 : glint;
      return echo >= noise + re * re + im * im;
    });
  });

  it("is a probability that more clutter never raises, over the accepted range", () => {
    const fluctuating = anyScenario.filter(({ targetModel }) => targetModel !== "swerling0");
    forScenarios(fluctuating, 60, (scenario) => {
      const pdc = coherentCoverage(scenario);
      const clutterDensityPerM2 = 1.1 * scenario.clutterDensityPerM2;
      expect(pdc).toBeLessThanOrEqual(1);
      expect(pdc).toBeGreaterThanOrEqual(0);
      expect(coherentCoverage({ ...scenario, clutterDensityPerM2 })).toBeLessThan(pdc + 1e-7);
    });
  });
});
