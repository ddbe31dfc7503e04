import { expect, test } from "vitest";
import { expectShare } from "../../../../fixtures/sampling.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { PANELS } from "./panels.ts";
import { evaluate } from "../coverage/evaluate.ts";
import { inlineRunner } from "../tasks.ts";
import { simulatedSeries, TRIALS_PER_DOT } from "./simulated-series.ts";

const requestFor = (id, scenario = {}) => ({
  panel: PANELS[id],
  scenario: resolveScenario(scenario),
});

test("dots span the panel and lie on its curves, at any width", async () => {
  const allSeries = await simulatedSeries(inlineRunner, requestFor("4b"));
  expect(allSeries.map(({ kind }) => kind)).toEqual(["simulated", "simulated", "simulated"]);
  for (const { scenario, points } of allSeries) {
    expect(points.map(([x]) => Math.round(x))).toEqual([5, 10, 15, 20, 25, 30, 35, 40, 45, 50]);
    for (const [targetRangeM, pdc] of points) {
      expectShare(pdc, evaluate({ ...scenario, targetRangeM }).pdc, TRIALS_PER_DOT);
    }
  }
  expect(await simulatedSeries({ ...inlineRunner, width: 4 }, requestFor("4b"))).toEqual(allSeries);
});

test("each dot has trials of its own", async () => {
  const request = requestFor("4f", { clutterDensityPerM2: 0, txPowerDbm: -10 });
  const allSeries = await simulatedSeries(inlineRunner, request);
  const estimates = allSeries.flatMap(({ points }) => points.map(([, pdc]) => pdc));
  expect(new Set(estimates).size).toBeGreaterThan(estimates.length / 2);
});

test("each series of the hybrid uses its own table, and the exact cell", async () => {
  const pathGains = [1, 1e-30, 1].map((gain) => ({ rangesM: [3, 10], gains: [gain, gain] }));
  const allSeries = await simulatedSeries(inlineRunner, requestFor("3a"), { pathGains });
  expect(allSeries[0]).toMatchObject({ kind: "hybrid", scenario: { cellModel: "exact" } });
  expect(allSeries.map(({ points }) => points.every(([, pdc]) => pdc === 0))).toEqual([
    false,
    true,
    false,
  ]);
});

test("dots inside the far field, or too costly, are left out", async () => {
  const [near] = await simulatedSeries(
    inlineRunner,
    requestFor("4a", { farFieldM: 22, targetRangeM: 30 }),
  );
  expect(near.points[0][0]).toBeCloseTo(25);
  const costly = requestFor("4a", {
    bandwidthHz: 1e3,
    clutterDensityPerM2: 100,
    clutterRcsM2: 1e-8,
  });
  expect((await simulatedSeries(inlineRunner, costly)).flatMap(({ points }) => points)).toEqual([]);
});
