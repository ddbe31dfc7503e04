import { expect, test } from "vitest";
import { forScenarios } from "../../../fixtures/any-scenario.ts";
import { anyPaperScenario } from "../../../fixtures/paper-scenario.ts";
import { acceptedRange, DEFAULT_SCENARIO } from "../scenario/parameters.ts";
import { resolveScenario } from "../scenario/resolve.ts";
import { brightClutterLimit, emptyCellChance, saturationPowerDbm } from "./corollaries.ts";
import { coverageExponents, detectionCoverage } from "./coverage.ts";
import { nearestNeighbourM } from "../clutter/poisson-points.ts";

const ROUNDING = 1e-9;

function cost(scenario) {
  const { noise, clutter } = coverageExponents(scenario);
  return noise + clutter;
}

test.each([1e3, 1e6, 1e7, 1e9])("the exact cell has its closed form at %f Hz", (bandwidthHz) => {
  // For α = 1 and q = 2, ∫ 2r dr / (1 + (r / r_t)⁴ / ν) is an arctangent.
  for (const nu of [1e-6, 1, 1e6]) {
    const given = { cellModel: "exact", bandwidthHz, clutterRcsM2: nu, farFieldM: 0.001 };
    const half = 299_792_458 / (4 * bandwidthHz);
    const [a, b] = [Math.max(0.001, 10 - half), 10 + half].map((r) => r ** 2 / 100 / Math.sqrt(nu));
    const expected = 0.003 * Math.PI * 100 * Math.sqrt(nu) * Math.atan((b - a) / (1 + a * b));
    expect(coverageExponents(resolveScenario(given)).clutter / expected).toBeCloseTo(1, 8);
  }
});

test("a thin exact cell is the narrow one", () => {
  const thin = resolveScenario({ targetRangeM: 1e6, bandwidthHz: 1e11, weibullShape: 3 });
  const exact = coverageExponents({ ...thin, cellModel: "exact" });
  expect(exact.clutter / coverageExponents(thin).clutter).toBeCloseTo(1, 12);
});

test.each([
  ["txPowerDbm", "max"],
  ["targetRcsM2", "max"],
  ["thresholdRatio", "min"],
  ["noiseTempK", "min"],
  ["clutterDensityPerM2", "min"],
  ["clutterRcsM2", "min"],
])("moving %s towards its %s never hurts", (key, end) => {
  forScenarios(anyPaperScenario, 200, (scenario) => {
    const moved = scenario[key] + 0.1 * (acceptedRange(key, scenario)[end] - scenario[key]);
    expect(cost({ ...scenario, [key]: moved })).toBeLessThanOrEqual(
      cost(scenario) * (1 + ROUNDING),
    );
  });
});

test("Corollaries 1.1 and 1.2: bright clutter leaves the chance of an empty cell", () => {
  expect(emptyCellChance(DEFAULT_SCENARIO)).toBeCloseTo(0.7539, 4);
  for (const cellModel of ["narrow", "exact"]) {
    const given = { cellModel, bandwidthHz: 5e6, weibullShape: 1.5, clutterRcsM2: 1e6 };
    const bright = resolveScenario(given);
    expect(detectionCoverage(bright) / brightClutterLimit(bright)).toBeCloseTo(1, 5);
  }
  forScenarios(anyPaperScenario, 200, (scenario) => {
    expect(brightClutterLimit(scenario)).toBeLessThanOrEqual(
      detectionCoverage(scenario) + ROUNDING,
    );
  });
});

test("Corollary 1.3: at the saturation power the noise term is 0.01", () => {
  forScenarios(anyPaperScenario, 100, (scenario) => {
    const txPowerDbm = saturationPowerDbm(scenario);
    expect(coverageExponents({ ...scenario, txPowerDbm }).noise).toBeCloseTo(0.01, 12);
  });
});

test("Corollary 1.4: equation (23) holds with 4 r̄²", () => {
  const expected = (10 * 1.49896229 * 2 * Math.PI * 0.5) / (4 * nearestNeighbourM(0.003) ** 2);
  expect(coverageExponents(DEFAULT_SCENARIO).clutter).toBeCloseTo(expected, 12);
  expect(nearestNeighbourM(0)).toBeNull();
});
