import { expect, test } from "vitest";
import {
  ClutterscopeError,
  echo,
  evaluate,
  field,
  figure,
  figureToCsv,
  fullwave,
  simulate,
} from "./index.ts";

const SCENE = { sizeM: 2, scatterers: [{ x: 0.5, y: 0, radiusM: 0.06 }], probes: [[0.8, 0]] };

const LONG_RUNS = [
  ["simulate", (options) => simulate({}, { trials: 1e9, ...options })],
  ["figure with dots", (options) => figure("4a", {}, { simulate: true, ...options })],
  ["figure with FDTD runs", (options) => figure("3a", {}, options)],
  ["field", (options) => field(SCENE, options)],
  ["echo", (options) => echo({ bandwidthHz: 2e8, rangesM: [9] }, options)],
  ["fullwave", (options) => fullwave({ targetRangeM: 3, bandwidthHz: 4e8 }, options)],
];

test.each(LONG_RUNS)("%s reports progress, and stops when it is aborted", async (_, start) => {
  const controller = new AbortController();
  const reason = new Error("Enough.");
  const run = start({ signal: controller.signal, onProgress: () => controller.abort(reason) });
  await expect(run).rejects.toBe(reason);
});

test.each([
  ["bad-value", "weibullShape", () => simulate({ weibullShape: NaN })],
  ["bad-input", null, () => simulate({}, null)],
  ["unknown-key", "trails", () => simulate({}, { trails: 10 })],
  ["bad-value", "signal", () => simulate({}, { signal: new AbortController() })],
  ["bad-value", "onProgress", () => field({}, { onProgress: true })],
  ["bad-value", "sizeM", () => field({ sizeM: -1 })],
  ["bad-value", "bandwidthHz", () => echo({ bandwidthHz: 5e8, rangesM: [1] })],
  ["bad-value", "scenes", () => fullwave({}, { scenes: 10_001 })],
  ["unsupported", "antenna", () => fullwave({ antenna: "sector" })],
  ["bad-value", "id", () => figure("toString")],
  ["bad-value", "seed", () => figure("4a", {}, { seed: 0.5 })],
  ["bad-value", "simulate", () => figure("4a", {}, { simulate: "no" })],
  ["bad-value", "unpin", () => figure("3a", {}, { unpin: ["carrierHz"] })],
  ["unsupported", "simulate", () => figure("5a", {}, { simulate: true })],
  ["unsupported", "printed", () => figure("4a", {}, { printed: true })],
  ["unsupported", "trials", () => figure("4a", {}, { trials: 100 })],
])("a promise rejects with %s for %s", async (code, key, start) => {
  const promise = start();
  await expect(promise).rejects.toBeInstanceOf(ClutterscopeError);
  await expect(promise).rejects.toMatchObject({ code, key });
});

test("a figure's dots lie within 4 standard errors of the formula", async () => {
  const fractions = [];
  const onProgress = ({ fraction }) => fractions.push(fraction);
  const { x, series, warnings } = await figure(
    "4a",
    {},
    { simulate: true, trials: 4000, onProgress },
  );
  const dotted = series.filter(({ kind }) => kind === "simulated");
  expect(dotted.map(({ points }) => points.length)).toEqual([10, 10, 10]);
  for (const { scenario, points } of dotted) {
    for (const [at, estimate] of points) {
      const { pdc } = evaluate({ ...scenario, [x]: at });
      expect(Math.abs(estimate - pdc)).toBeLessThan(4 * Math.sqrt((pdc * (1 - pdc)) / 4000));
    }
  }
  expect(warnings).toEqual([]);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBe(1);
});

test("a figure says when dots are left out", async () => {
  const crowded = { clutterDensityPerM2: 100, clutterRcsM2: 1e-8, bandwidthHz: 1e6 };
  const { warnings } = await figure("4a", crowded, { simulate: true, trials: 100 });
  expect(warnings.map(({ code }) => code)).toContain("dots-left-out");
});

test("a figure names each key that it does not take from the scenario", async () => {
  const scenario = { noiseTempK: 900, weibullShape: 3, targetRangeM: 12 };
  const held = await figure("4d", scenario);
  expect(held.warnings.map(({ message }) => message.split(" ")[0])).toEqual([
    "noiseTempK",
    "weibullShape",
  ]);

  const released = await figure("4d", scenario, { unpin: ["noiseTempK"] });
  expect(released.series[0].scenario.noiseTempK).toBe(900);
  expect(released.warnings).toHaveLength(1);
});

test("CSV has units in its header, and each point in full", async () => {
  const plotted = await figure("4e", {}, { simulate: true, trials: 100 });
  const [header, ...rows] = figureToCsv(plotted).trimEnd().split("\n");
  expect(header).toBe(
    "series,kind,weibullShape,clutterDensityPerM2 (1/m^2),pdc (probability),low (probability),high (probability)",
  );
  expect(rows).toHaveLength(plotted.series.flatMap(({ points }) => points).length);
  expect(rows[0]).toBe(`1,theory,1,${plotted.series[0].points[0].join()},,`);
  expect(rows.at(-1)).toBe(`6,simulated,2,${plotted.series[5].points.at(-1).join()}`);
});

test("CSV of several figures has a column for what differs, and no cell for no value", async () => {
  const csv = figureToCsv([await figure("5a", { clutterDensityPerM2: 0 }), await figure("5a")]);
  expect(csv.split("\n").slice(0, 2)).toEqual([
    "series,kind,clutterDensityPerM2 (1/m^2),weibullShape,targetRangeM (m),optimumBandwidthHz (Hz)",
    "1,theory,0,1,5,",
  ]);
});

test("CSV marks the misprinted equation", async () => {
  expect(figureToCsv(await figure("5c", {}, { printed: true }))).toContain("\n4,as-printed,2,");
});
