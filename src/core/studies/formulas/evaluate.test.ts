import { expect, test } from "vitest";
import { anyScenario, forScenarios } from "../../../../fixtures/any-scenario.ts";
import { expectReferenceValues, readReference } from "../../../../fixtures/reference.ts";
import { ClutterscopeError } from "../../errors.ts";
import { RESULTS } from "../../scenario/results.ts";
import { evaluate } from "./evaluate.ts";

test.each(readReference("paper"))("reference case %#", (reference) => {
  expectReferenceValues(evaluate(reference.scenario), reference);
});

test("an exact cell that spans eight decades of range", () => {
  const wide = { cellModel: "exact", bandwidthHz: 1000, farFieldM: 0.001 };
  expect(evaluate(wide).pdc).toBeCloseTo(0.227537405368, 9);
});

test("the exact cell's optimum comes from a search", () => {
  const weak = { cellModel: "exact", txPowerDbm: 0, weibullShape: 2 };
  expect(evaluate(weak).optimumBandwidthHz / 129654776.751).toBeCloseTo(1, 6);
});

test("bright Rayleigh clutter does not overflow", () => {
  expect(evaluate({ weibullShape: 2, clutterRcsM2: 100 }).j).toBeCloseTo(1.998801e-4, 10);
});

test("a cell with 942 faint scatterers", () => {
  const cell = { targetRangeM: 100, bandwidthHz: 1e7, clutterDensityPerM2: 0.1 };
  expect(evaluate({ ...cell, clutterRcsM2: 0.001, txPowerDbm: 60 }).pdc).toBeCloseTo(0.39, 2);
});

test("the threshold is a plain ratio", () => {
  expect(evaluate({ thresholdRatio: 3 }).pdc).toBeCloseTo(0.808815, 6);
});

test("bad input is refused", () => {
  expect(() => evaluate({ targetRangeM: 1 })).toThrow(ClutterscopeError);
});

test.each([
  [undefined, []],
  [{ bandwidthHz: 1e9 }, []],
  [{ bandwidthHz: 2e9 }, ["bandwidth-above-carrier"]],
  [{ targetRangeM: 3.7 }, ["cell-inside-far-field"]],
  [{ bandwidthHz: 2e7 }, ["cell-models-differ"]],
  [{ bandwidthHz: 1e7, cellModel: "exact" }, ["cell-inside-far-field", "cell-models-differ"]],
])("%j warns of %j", (given, codes) => {
  expect(evaluate(given).warnings.map(({ code }) => code)).toEqual(codes);
});

test("every result is finite over the whole accepted range", () => {
  forScenarios(anyScenario, 1500, (scenario) => {
    const results = evaluate(scenario);
    const notFinite = Object.keys(RESULTS).filter((key) => !Number.isFinite(results[key]));
    expect(notFinite).toEqual(results.optimumBandwidthHz === null ? ["optimumBandwidthHz"] : []);
    expect(results.pdc >= 0 && results.pdc <= 1).toBe(true);
  });
});
