import { expect, test } from "vitest";
import { expectShare } from "../../fixtures/sampling.ts";
import { parseJsonFile } from "./document/json-file.ts";
import { detect, evaluate, field, readSurvey, scenarioFromLink, simulate, sweep } from "./index.ts";
import { PARAMETERS } from "./scenario/parameters.ts";
import { parseQuantity } from "./quantity/parse-quantity.ts";

// Faults that users have reported in similar tools. Those that need a page are in e2e.

const typed = (key, text) => ({ [key]: parseQuantity(text, PARAMETERS[key]).value });

function steadyTargetInNoise(snrDb, falseAlarmRate) {
  const txPowerDbm = snrDb - evaluate({ txPowerDbm: 0 }).snrDb;
  return { targetModel: "swerling0", clutterDensityPerM2: 0, txPowerDbm, falseAlarmRate };
}

test("exp(x²)·erfc(x) does not overflow", () => {
  expect(evaluate({ weibullShape: 2, clutterRcsM2: 100 }).j).toBeCloseTo(1.998801e-4, 10);
});

test("the Poisson sampler does not saturate, with 942 scatterers a trial", async () => {
  const cell = { targetRangeM: 100, bandwidthHz: 1e7, clutterDensityPerM2: 0.1 };
  const scenario = { ...cell, clutterRcsM2: 0.001, txPowerDbm: 60 };
  const formula = evaluate(scenario).pdc;
  const { pdc, trials } = await simulate(scenario, { trials: 20_000 });
  expect(formula).toBeCloseTo(0.39, 2);
  expectShare(pdc, formula, trials);
});

test("decibels are converted once", () => {
  expect(evaluate(typed("thresholdRatio", "3 dB")).pdc).toBeCloseTo(0.828284, 6);
  expect(evaluate(typed("thresholdRatio", "3")).pdc).toBeCloseTo(0.808815, 6);
});

test.each(["targetRcsM2", "clutterRcsM2"])("a decimal comma is kept in %s", (key) => {
  expect(typed(key, "0,5")).toEqual({ [key]: 0.5 });
});

test.each(["1e+9", "1e%2B9"])("the exponent of %s in a link keeps its plus", (value) => {
  const scenario = scenarioFromLink(`https://example.org/#v=1&bandwidthHz=${value}`);
  expect(evaluate(scenario).pdc).toBeCloseTo(0.985071, 6);
});

test("a P_DC that underflows is 0, and leaves the rest of its curve alone", () => {
  const over = { key: "targetRangeM", from: 3, to: 1000, steps: 20, scale: "log" };
  const curve = sweep({ txPowerDbm: 0 }, { over }).rows.map(({ pdc }) => pdc);
  expect(curve.slice(0, 10).every((pdc) => pdc > 0)).toBe(true);
  expect(curve).toEqual(curve.toSorted((a, b) => b - a));
  expect(curve.at(-1)).toBe(0);
});

const withBody = (permittivity) => ({
  sizeM: 1.5,
  scatterers: [{ x: 0.3, y: 0, radiusM: 0.06, shape: "square", permittivity }],
  probes: [[0.6, 0]],
});

// The solver's own tests drive a field to infinity, and see the run end with `diverged`.
test.each([1, 100, "conductor"])("the field stays finite beside a body of %s", async (material) => {
  const { probes } = await field(withBody(material));
  expect(probes.map(Number.isFinite)).toEqual([true]);
});

test("an under-resolved dielectric is reported", async () => {
  const { warnings } = await field(withBody(7.1));
  expect(warnings[0].message).toContain("3.75 cells per wavelength");
});

test("a distribution function holds at large arguments", () => {
  expect(detect(steadyTargetInNoise(50)).pd).toBe(1);
});

test("a tail has no floor", () => {
  expect(detect(steadyTargetInNoise(-20, 1e-15)).pd / 1.37445e-15).toBeCloseTo(1, 5);
});

test.each(["utf8", "utf16le"])("a byte-order mark in %s changes nothing", (encoding) => {
  const saved = (text) => Buffer.from(`\uFEFF${text}`, encoding);
  const table = "y,x\r\n1,2\r\n3,5\r\n";
  expect(readSurvey(saved(table))).toEqual(readSurvey(table));
  expect(parseJsonFile(saved('{"targetRangeM": 20}'), "radar.json")).toEqual({ targetRangeM: 20 });
});
