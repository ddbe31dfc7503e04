import { expect, test } from "vitest";
import { forScenarios } from "../../../fixtures/any-scenario.ts";
import { anyPaperScenario, sliderPaperScenario } from "../../../fixtures/paper-scenario.ts";
import { evenlySpaced } from "../math/spacing.ts";
import { DEFAULT_SCENARIO } from "../scenario/parameters.ts";
import { resolveScenario } from "../scenario/resolve.ts";
import { coverageExponents, detectionCoverage } from "./coverage.ts";
import { matchedThreshold } from "./corollaries.ts";
import { optimumBandwidthHz } from "./optimum-bandwidth.ts";

const BANDWIDTHS = evenlySpaced({ min: 1e3, max: 1e11, scale: "log" }, 300);

function expectNoBetterBandwidth(scenario) {
  const costAt = (bandwidthHz) => {
    const { noise, clutter } = coverageExponents({ ...scenario, bandwidthHz });
    return noise + clutter;
  };
  const optimum = optimumBandwidthHz(scenario);
  const claimed = optimum === null ? Math.min(costAt(1e3), costAt(1e11)) : costAt(optimum);
  const nearby = optimum === null ? [] : [optimum * 0.999, optimum * 1.001];
  const least = Math.min(...[...BANDWIDTHS, ...nearby].map(costAt));
  expect(claimed).toBeLessThanOrEqual(least * (1 + 1e-9));
}

test("no bandwidth beats the optimum, or an edge where there is none", () => {
  forScenarios(anyPaperScenario, 200, expectNoBetterBandwidth);
  forScenarios(sliderPaperScenario, 200, (scenario) =>
    expectNoBetterBandwidth({ ...scenario, cellModel: "exact" }),
  );
});

test("the search follows the best peak as the cell crosses the far field", () => {
  for (const txPowerDbm of evenlySpaced({ min: -60, max: 0, scale: "linear" }, 61))
    expectNoBetterBandwidth(resolveScenario({ cellModel: "exact", farFieldM: 8, txPowerDbm }));
});

test.each([
  { clutterDensityPerM2: 0 },
  { cellModel: "exact", clutterDensityPerM2: 0 },
  { cellModel: "exact", txPowerDbm: 120 },
  { cellModel: "exact", txPowerDbm: -100 },
])("there is no optimum for %j", (given) => {
  expect(optimumBandwidthHz(resolveScenario(given))).toBeNull();
});

test("the fitted far-field gain puts Fig. 4d's optimum at 0.407 GHz", () => {
  const fitted = resolveScenario({ pathLossAtFarField: 3e-8, noiseTempK: 1500 });
  expect(optimumBandwidthHz(fitted) / 1e9).toBeCloseTo(0.407, 3);
});

test("Corollary 2.1: the matched threshold makes the bandwidth optimal, but lowers P_DC", () => {
  const matched = { ...DEFAULT_SCENARIO, thresholdRatio: matchedThreshold(DEFAULT_SCENARIO) };
  expect(Math.round(matched.thresholdRatio)).toBe(3090);
  expect(detectionCoverage(matched)).toBeCloseTo(0.568, 3);
  expect(optimumBandwidthHz({ ...matched, clutterRcsM2: 1e6 }) / 1e8).toBeCloseTo(1, 8);
});
