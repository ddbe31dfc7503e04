import { expect, test } from "vitest";
import { anyScenario, forScenarios } from "../../../fixtures/any-scenario.ts";
import { cellIntegral } from "../../../fixtures/cell-integral.ts";
import { evenlySpaced } from "../math/spacing.ts";
import { hasFormula } from "../scenario/model-options.ts";
import { resolveScenario } from "../scenario/resolve.ts";
import { brightClutterLimit, matchedThreshold } from "./corollaries.ts";
import { coverageExponents, detectionCoverage, noiseOnlyCoverage } from "./coverage.ts";
import { optimumBandwidthHz } from "./optimum-bandwidth.ts";

const pdc = (given) => detectionCoverage(resolveScenario(given));

test.each([
  { antenna: "array", arrayElements: 5, clutterRcsM2: 1e6 },
  { antenna: "gaussian", cellModel: "gaussian", clutterRcsM2: 1e6, attenuationDbPerM: 2 },
])("sidelobes and tails count against bright clutter: %j", (given) => {
  const scenario = resolveScenario(given);
  const areaM2 = cellIntegral(scenario)((lnWeight) => 1 / (1 + Math.exp(-lnWeight) / 1e6));
  expect(coverageExponents(scenario).clutter / (0.003 * areaM2)).toBeCloseTo(1, 6);
});

test.each([1e-4, 0.5, 300])(
  "Swerling 3 has its closed form for exponential clutter of %f m²",
  (nu) => {
    const scenario = resolveScenario({
      targetModel: "swerling3",
      clutterRcsM2: nu,
      txPowerDbm: -5,
    });
    const noise = 2 * coverageExponents(scenario).noise;
    const count = 0.003 * 2 * Math.PI * 10 * 1.49896229;
    const chance = (2 * nu) / (1 + 2 * nu);
    const expected =
      Math.exp(-noise - count * chance) * (1 + noise + count * chance * (1 - chance));
    expect(detectionCoverage(scenario)).toBeCloseTo(expected, 11);
  },
);

test("with no clutter every target has its textbook tail", () => {
  for (const txPowerDbm of [-12, -8]) {
    const { noise } = coverageExponents(resolveScenario({ txPowerDbm }));
    const clear = { txPowerDbm, clutterDensityPerM2: 0, clutterSum: "coherent" };
    expect(pdc({ ...clear, targetModel: "swerling0" })).toBe(txPowerDbm === -8 ? 1 : 0);
    expect(pdc(clear)).toBeCloseTo(Math.exp(-noise), 14);
    const swerling3 = noiseOnlyCoverage(resolveScenario({ txPowerDbm, targetModel: "swerling3" }));
    expect(swerling3).toBeCloseTo((1 + 2 * noise) * Math.exp(-2 * noise), 14);
  }
});

test("a steady target in coherent clutter has no formula, and so no optimum", () => {
  const scenario = resolveScenario({ targetModel: "swerling0", clutterSum: "coherent" });
  expect(hasFormula(scenario)).toBe(false);
  expect(optimumBandwidthHz(scenario)).toBeNull();
  expect(() => detectionCoverage(scenario)).toThrow(/no formula/);
});

test.each([
  { targetModel: "swerling3", antenna: "array" },
  { cellModel: "gaussian", antenna: "gaussian", attenuationDbPerM: 1 },
  { clutterSum: "coherent", txPowerDbm: 0 },
  { targetModel: "swerling0", txPowerDbm: 0 },
])("no bandwidth beats the optimum for %j", (given) => {
  const bandwidthHz = optimumBandwidthHz(resolveScenario(given));
  const others = [
    ...evenlySpaced({ min: 1e3, max: 1e11, scale: "log" }, 25),
    0.98 * bandwidthHz,
    1.02 * bandwidthHz,
  ];
  const best = Math.max(...others.map((other) => pdc({ ...given, bandwidthHz: other })));
  expect(pdc({ ...given, bandwidthHz })).toBeGreaterThanOrEqual(best);
});

test("bright clutter leaves the chance that the beam's part of the cell is empty", () => {
  const bright = { antenna: "sector", targetModel: "swerling3", clutterRcsM2: 1e6, txPowerDbm: -8 };
  expect(brightClutterLimit(resolveScenario(bright))).toBeCloseTo(pdc(bright), 6);
  expect(brightClutterLimit(resolveScenario({ cellModel: "gaussian" }))).toBeNull();
});

test("the matched threshold needs an isotropic antenna and one pulse", () => {
  expect(matchedThreshold(resolveScenario({ antenna: "sector" }))).toBeNull();
  expect(matchedThreshold(resolveScenario({ integrationTimeS: 1e-3 }))).toBeNull();
  expect(matchedThreshold(resolveScenario({ lossDb: 10 }))).toBeCloseTo(309, 0);
});

test("every accepted radar gets a probability, and clutter never raises it", () => {
  forScenarios(anyScenario, 60, (given) => {
    for (const targetModel of ["swerling1", "swerling3"]) {
      const scenario = { ...given, targetModel, clutterSum: "incoherent" };
      const coverage = detectionCoverage(scenario);
      expect(coverage).toBeGreaterThanOrEqual((brightClutterLimit(scenario) ?? 0) * (1 - 1e-8));
      expect(coverage).toBeLessThanOrEqual(noiseOnlyCoverage(scenario));
    }
  });
});
