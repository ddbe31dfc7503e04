import { expect, test } from "vitest";
import { acceptedRange, PARAMETERS, SOLVABLE_KEYS } from "../../scenario/parameters.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { evenlySpaced } from "../../math/spacing.ts";
import { coverageOf } from "../coverage/coverage.ts";
import { evaluate } from "../coverage/evaluate.ts";
import { solve } from "./solve.ts";

const pdcOf = (input) => coverageOf(resolveScenario(input));

test.each(SOLVABLE_KEYS)("the intervals of %s hold just the values that pass", (key) => {
  const antenna = key === "arrayElements" ? "array" : "sector";
  const scenario = resolveScenario({
    txPowerDbm: 12,
    clutterDensityPerM2: 0.025,
    antenna,
    requiredPdc: key === "arrayElements" ? 0.93 : 0.8,
  });
  const { intervals, bestPdc } = solve(key, scenario);
  const { min, max } = acceptedRange(key, scenario);
  const values = evenlySpaced({ min, max, scale: min > 0 ? "log" : "linear" }, 41);
  for (const near of [...values, ...intervals.flat()]) {
    const value = PARAMETERS[key].whole ? Math.round(near) : near;
    const pdc = pdcOf({ ...scenario, [key]: value });
    expect(intervals.some(([from, to]) => from <= value && value <= to)).toBe(
      pdc >= scenario.requiredPdc,
    );
    expect(bestPdc).toBeGreaterThan(pdc - 1e-9);
  }
});

test("a band far narrower than the scan's step is found at Theorem 2's peak", () => {
  const peak = evaluate({ txPowerDbm: 5 }).optimumBandwidthHz;
  const best = pdcOf({ txPowerDbm: 5, bandwidthHz: peak });
  const { intervals, bestPdc } = solve({ txPowerDbm: 5, requiredPdc: best - 1e-8 }, "bandwidthHz");
  expect(intervals.flat().map((end) => end / peak)).toEqual([
    expect.closeTo(1, 2),
    expect.closeTo(1, 2),
  ]);
  expect(bestPdc).toBeCloseTo(best, 10);
});

test("a density near 0 keeps its relative accuracy", () => {
  const scenario = { txPowerDbm: 120, targetRangeM: 1000, bandwidthHz: 1e6, requiredPdc: 0.999 };
  const halfArea = Math.PI * 1000 * evaluate(scenario).rangeCellM;
  const [[from, to]] = solve("clutterDensityPerM2", scenario).intervals;
  expect(from).toBe(0);
  const noiseTerm = 10 ** (-evaluate(scenario).snrDb / 10);
  expect((to * halfArea) / (-Math.log(0.999) - noiseTerm)).toBeCloseTo(1, 7);
});

test("arrays are solved for where odd ones fail and even ones pass", () => {
  const scenario = { antenna: "array", clutterDensityPerM2: 0.01, clutterRcsM2: 1e5 };
  const counts = Array.from({ length: 60 }, (_, index) => index + 2);
  const coverages = counts.map((arrayElements) => pdcOf({ ...scenario, arrayElements }));
  const requiredPdc = coverages[counts.indexOf(16)];
  const { intervals } = solve("arrayElements", { ...scenario, requiredPdc });
  const isInside = (count) => intervals.some(([from, to]) => from <= count && count <= to);
  expect(intervals.length).toBeGreaterThan(1);
  expect(counts.map(isInside)).toEqual(coverages.map((pdc) => pdc >= requiredPdc));
});

test("a slight attenuation keeps its relative accuracy", () => {
  const scenario = { clutterDensityPerM2: 0, txPowerDbm: 0 };
  const requiredPdc = pdcOf({ ...scenario, attenuationDbPerM: 1e-7 });
  const [[from, to]] = solve("attenuationDbPerM", { ...scenario, requiredPdc }).intervals;
  expect([from, to / 1e-7]).toEqual([0, expect.closeTo(1, 6)]);
});

test("a simulated model says so, and its end passes", () => {
  const scenario = { targetModel: "swerling0", clutterSum: "coherent", requiredPdc: 0.95 };
  const { intervals, warnings } = solve("clutterSuppressionDb", scenario);
  const pdc = pdcOf({ ...scenario, clutterSuppressionDb: intervals[0][0] });
  expect(pdc).toBeGreaterThanOrEqual(0.95);
  expect(pdc).toBeLessThan(0.952);
  expect(warnings.map(({ code }) => code)).toEqual(["simulated"]);

  const crowded = solve("txPowerDbm", { ...scenario, clutterDensityPerM2: 100, bandwidthHz: 1e4 });
  expect(crowded).toMatchObject({ intervals: [], bestPdc: null });
  expect(crowded.undecided.at(-1)[1]).toBe(PARAMETERS.txPowerDbm.max);
  expect(crowded.warnings.at(-1).code).toBe("too-costly");
});

test("the best of a simulated model is what evaluate gives there", () => {
  const scenario = { targetModel: "swerling0", clutterSum: "coherent", requiredPdc: 0.5 };
  const { bestPdc, bestAt } = solve("carrierHz", scenario);
  expect(bestPdc).toBe(pdcOf({ ...scenario, carrierHz: bestAt }));
});

test.each(["requiredPdc", "antenna", "range", undefined])("%s cannot be solved for", (key) => {
  expect(() => solve(key)).toThrow(expect.objectContaining({ name: "ClutterscopeError" }));
});

const FOREST = {
  noiseTempK: 290,
  antenna: "gaussian",
  cellModel: "exact",
  farFieldM: 5,
  thresholdRatio: 20,
  carrierHz: 435000000,
  bandwidthHz: 30000000,
  txGainDbi: 10,
  rxGainDbi: 10,
  beamwidthDeg: 50,
  noiseFigureDb: 4,
  processingGainDb: 40,
  attenuationDbPerM: 0.16,
  targetRangeM: 100,
  clutterDensityPerM2: 0.08,
  clutterSuppressionDb: 35,
  clusterSize: 5,
  targetModel: "swerling0",
};

test("a steady target in a clustered forest is solved for, though each trial is costly", () => {
  const { intervals, undecided } = solve("targetRangeM", FOREST);
  expect(intervals).toHaveLength(1);
  for (const end of [intervals[0][1], ...undecided.flat()]) {
    expect(end).toBeGreaterThan(140);
    expect(end).toBeLessThan(150);
  }
  const [[from, to]] = solve("txPowerDbm", FOREST).intervals;
  expect(from).toBeLessThan(30);
  expect(to).toBe(PARAMETERS.txPowerDbm.max);
}, 60_000);

test.each([
  ["bandwidthHz", { requiredPdc: 0.9 }, true],
  ["bandwidthHz", { requiredPdc: 0.9, carrierHz: 1e11, txPowerDbm: 60 }, false],
  ["carrierHz", { requiredPdc: 0.5 }, true],
  ["txPowerDbm", {}, false],
])("solving for %s with %j warns of a band wider than its carrier: %s", (key, given, warns) => {
  const codes = solve(key, given).warnings.map(({ code }) => code);
  expect(codes.includes("bandwidth-above-carrier")).toBe(warns);
});
