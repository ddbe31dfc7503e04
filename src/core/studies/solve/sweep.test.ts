import { expect, test } from "vitest";
import { detect } from "../detection/detect.ts";
import { evaluate } from "../coverage/evaluate.ts";
import { sweep } from "./sweep.ts";

const RANGE = { key: "targetRangeM", from: 5, to: 20, steps: 4 };
const BAND = { key: "bandwidthHz", from: 1e9, to: 1e7, steps: 3, scale: "log" };

test("each row of a grid has the results of evaluate", () => {
  const { columns, rows } = sweep({ weibullShape: 2 }, { over: [RANGE, BAND] });
  expect(columns.slice(0, 3)).toEqual(["targetRangeM", "bandwidthHz", "pdc"]);
  expect(rows.map((row) => [row.targetRangeM, row.bandwidthHz])).toEqual(
    [5, 10, 15, 20].flatMap((range) => [1e9, 1e8, 1e7].map((band) => [range, band])),
  );
  for (const { targetRangeM, bandwidthHz, ...results } of rows) {
    expect(evaluate({ weibullShape: 2, targetRangeM, bandwidthHz })).toMatchObject(results);
  }
});

test("a large sweep leaves out an optimum that needs a search, unless it is asked for", () => {
  const [scenario, over] = [{ targetModel: "swerling3" }, { ...RANGE, steps: 5001 }];
  const { columns, warnings } = sweep(scenario, { over });
  expect(columns).not.toContain("optimumBandwidthHz");
  expect(warnings[0].code).toBe("optimum-left-out");
  expect(() => sweep(scenario, { over, results: ["optimumBandwidthHz"] })).toThrow("at most 5000");
});

test.each([
  ["pdc", 100, { clusterSize: 5, clutterSum: "coherent", clutterDensityPerM2: 1 }],
  ["pdc", 10_000, { clusterSize: 5, antenna: "array", arrayElements: 256 }],
  ["siteFraction", 100, { clusterSize: 5, clutterDensityPerM2: 1 }],
])("%s at %d costly points is refused at once", (result, steps, scenario) => {
  const options = { over: { ...RANGE, steps }, results: [result] };
  expect(() => sweep(scenario, options)).toThrow(/only about \d+/);
});

test("pd and siteFraction are those of detect, with its warnings", () => {
  const scenario = { weibullShape: 2, falseAlarmRate: 1e-13 };
  const { rows, warnings } = sweep(scenario, { over: RANGE, results: ["pd", "siteFraction"] });
  const { warnings: expected, pd, siteFraction } = detect(scenario);
  expect(rows[1]).toEqual({ targetRangeM: 10, pd, siteFraction });
  expect(warnings).toEqual(expect.arrayContaining(expected));
});

test.each([
  ["at least farFieldM", { over: { ...RANGE, from: 1 } }],
  ["steps is 1", { over: { ...RANGE, steps: 1 } }],
  ["above 0 on a log scale", { over: { ...BAND, key: "lossDb", from: 0, to: 9 } }],
  ["is null", { over: { ...RANGE, key: "integrationTimeS", from: null } }],
  ["swept twice", { over: [RANGE, RANGE] }],
  ["one key or two", { over: [] }],
  ["at most 250000", { over: [RANGE, { ...BAND, steps: 1e5 }] }],
  ['results is "snr"', { over: RANGE, results: ["snr"] }],
])("it refuses with: %s", (cause, options) => {
  expect(() => sweep({}, options)).toThrow(cause);
});
