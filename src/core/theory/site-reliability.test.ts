import { describe, expect, it } from "vitest";
import { anyScenario, forScenarios } from "../../../fixtures/any-scenario.ts";
import { expectShare, plainClutter } from "../../../fixtures/plain-clutter.ts";
import { readReference } from "../../../fixtures/reference.ts";
import { resolveScenario } from "../scenario/resolve.ts";
import { fixedSumDistribution } from "./compound-poisson/fixed-jumps.ts";
import { detectionCoverage } from "./coverage.ts";
import { siteDistribution, siteFraction } from "./site-reliability.ts";

describe("site reliability", () => {
  it("meets the reference cases", () => {
    const cases = readReference("detection").filter((one) => "siteFraction" in one.expect);
    expect(cases.length).toBeGreaterThan(3);
    for (const { scenario, expect: expected } of cases)
      expect(siteFraction(resolveScenario(scenario))).toBeCloseTo(expected.siteFraction, 3);
  });

  it("does not exist for other targets or a coherent sum", () => {
    expect(siteFraction(resolveScenario({ targetModel: "swerling3" }))).toBeNull();
    expect(siteFraction(resolveScenario({ clutterSum: "coherent" }))).toBeNull();
  });

  it("is 1 with no clutter, and 0 where noise alone breaks the requirement", () => {
    expect(siteFraction(resolveScenario({ clutterDensityPerM2: 0 }))).toBe(1);
    expect(siteFraction(resolveScenario({ txPowerDbm: -20 }))).toBe(0);
  });

  it.each([1, 2])("is normal for a billion scatterers of %i kinds", (kinds) => {
    const within = fixedSumDistribution({
      sizes: new Float64Array(kinds).fill(1e-9),
      counts: new Float64Array(kinds).fill(1e9 / kinds),
    });
    expect(within(1 + 1 / Math.sqrt(1e9))).toBeCloseTo(0.841345, 4);
  });

  it("has P_DC for its mean", () => {
    const scenario = resolveScenario({
      cellModel: "gaussian",
      weibullShape: 2,
      clutterDensityPerM2: 0.01,
    });
    const share = siteDistribution(scenario);
    const steps = 2000;
    let mean = 0;
    for (let step = 0; step < steps; step++) mean += share((step + 0.5) / steps) / steps;
    expect(Math.abs(mean - detectionCoverage(scenario))).toBeLessThan(0.5 / steps);
  });

  it.each([
    { cellModel: "exact", clutterRcsM2: 0.1, clutterDensityPerM2: 0.01 },
    { cellModel: "gaussian", antenna: "array", clutterRcsM2: 5, clutterDensityPerM2: 0.01 },
  ])("agrees with a plain simulation of %o", (changes) => {
    const scenario = resolveScenario(changes);
    const { noise, drawStrengths } = plainClutter(scenario);
    const ownPdc = () =>
      drawStrengths().reduce((pdc, strength) => pdc / (1 + strength), Math.exp(-noise));
    expectShare(siteFraction(scenario), () => ownPdc() >= scenario.requiredPdc);
  });

  it("is a probability over the accepted range", () => {
    forScenarios(anyScenario, 30, (scenario) => {
      const share = siteFraction({
        ...scenario,
        targetModel: "swerling1",
        clutterSum: "incoherent",
        clusterSize: 0,
        clutterWidthM: 0,
      });
      expect(share).toBeGreaterThanOrEqual(0);
      expect(share).toBeLessThanOrEqual(1);
    });
  });
});
