import { expect, test } from "vitest";
import { anyScenario, forScenarios } from "../../../../fixtures/any-scenario.ts";
import { ClutterscopeError } from "../../errors.ts";
import { RESULT_KEYS } from "../../scenario/results.ts";
import { coverageCost } from "./cost.ts";
import { coverageOf } from "./coverage.ts";
import { evaluate } from "./evaluate.ts";

const NO_FORMULA = { targetModel: "swerling0", clutterSum: "coherent" };

test("a model with no formula is simulated, alike each time, and has no optimum", () => {
  const results = evaluate(NO_FORMULA);
  expect(results).toMatchObject({ method: "simulated", optimumBandwidthHz: null, warnings: [] });
  expect(results).toEqual(evaluate(NO_FORMULA));
});

test("a cell too crowded to simulate gives null, and says why", () => {
  const crowded = { clutterDensityPerM2: 100, targetRangeM: 1000, clutterRcsM2: 1e-7 };
  const { pdc, method, warnings } = evaluate({ ...NO_FORMULA, ...crowded, txPowerDbm: 120 });
  expect([pdc, method, warnings.map(({ code }) => code)]).toEqual([
    null,
    "simulated",
    ["too-costly"],
  ]);
});

test("an exact cell that spans eight decades of range", () => {
  const wide = { cellModel: "exact", bandwidthHz: 1000, farFieldM: 0.001 };
  expect(evaluate(wide).pdc).toBeCloseTo(0.227537405368, 9);
});

test("the exact cell's optimum comes from a search", () => {
  const weak = { cellModel: "exact", txPowerDbm: 0, weibullShape: 2 };
  expect(evaluate(weak).optimumBandwidthHz / 129654776.751).toBeCloseTo(1, 6);
});

test("bad input is refused", () => {
  expect(() => evaluate({ targetRangeM: 1 })).toThrow(ClutterscopeError);
});

test.each([
  [undefined, []],
  [{ bandwidthHz: 1e9 }, []],
  [{ bandwidthHz: 2e9 }, ["bandwidth-above-carrier"]],
  [{ targetRangeM: 3.7 }, ["cell-inside-far-field"]],
  [{ cellModel: "gaussian", targetRangeM: 5 }, []],
  [{ bandwidthHz: 2e7, antenna: "sector", beamwidthDeg: 5 }, []],
  [{ bandwidthHz: 2e7 }, ["cell-models-differ"]],
  [{ bandwidthHz: 1e7, cellModel: "exact" }, ["cell-inside-far-field", "cell-models-differ"]],
])("%j warns of %j", (given, codes) => {
  expect(evaluate(given).warnings.map(({ code }) => code)).toEqual(codes);
});

const MAY_BE_NULL = [
  "optimumBandwidthHz",
  "matchedThreshold",
  "dopplerGainDb",
  "dopplerImprovementDb",
];

test.each([
  ["quick", 120],
  ["slow", 10],
])("every result of a %s model is sound over the whole accepted range", (cost, runs) => {
  const scenarios = anyScenario.filter((scenario) => coverageCost(scenario) === cost);
  forScenarios(scenarios, runs, (scenario) => {
    const results = evaluate(scenario);
    const mayBeNull = MAY_BE_NULL.concat(scenario.clutterWidthM > 0 ? ["saturationPowerDbm"] : []);
    const isSound = (key) =>
      Number.isFinite(results[key]) || (results[key] === null && mayBeNull.includes(key));
    expect(RESULT_KEYS.filter((key) => !isSound(key))).toEqual([]);
    expect(results.pdc >= 0 && results.pdc <= 1).toBe(true);
  });
});

test("a simulated P_DC is a probability or null over the whole accepted range", () => {
  forScenarios(anyScenario, 20, (scenario) => {
    const pdc = coverageOf({ ...scenario, ...NO_FORMULA }, { halfWidth: 0.05 });
    expect(pdc === null || (pdc >= 0 && pdc <= 1)).toBe(true);
  });
});
