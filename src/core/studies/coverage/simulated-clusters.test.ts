import { expect, test } from "vitest";
import { simulatedShare } from "../../../../fixtures/mixed-radar.ts";
import { readReference } from "../../../../fixtures/reference.ts";
import { expectShare, meanOf } from "../../../../fixtures/sampling.ts";
import { drawsPerTrial, trialsWithin } from "../../montecarlo/cost.ts";
import { countDetections } from "../../montecarlo/count-detections.ts";
import { scatterersDrawn } from "../../montecarlo/drawn-region.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { evaluate } from "./evaluate.ts";
import { runToEnd } from "../../math/steps.ts";
import { drawLayout } from "../../../tasks/layout/layout.ts";
import { trialsToSimulate } from "./simulated-coverage.ts";

const DRAWS = 6e6;

function expectTrialsToGive(pdc, input) {
  const scenario = resolveScenario(input);
  const trials = trialsWithin(DRAWS, scenario);
  expectShare(simulatedShare(scenario, trials, 3), pdc, trials);
}

test.each(readReference("clusters"))("trials give the reference P_DC %#", (reference) => {
  expectTrialsToGive(reference.expect.pdc, reference.scenario);
});

test.each([
  { clusterSize: 1000, clusterSpreadM: 1000, clutterDensityPerM2: 0.03 },
  { clusterSize: 1000, clusterSpreadM: 0.01, clutterDensityPerM2: 5 },
  { clusterSize: 1000, clusterSpreadM: 1, bandwidthHz: 1e10, clutterDensityPerM2: 1 },
  { clusterSize: 1e-9, clutterDensityPerM2: 0.03 },
  { clusterSize: 8, bandwidthHz: 5e6, clutterDensityPerM2: 0.002 },
  { clusterSize: 30, antenna: "sector", beamwidthDeg: 5, clutterDensityPerM2: 1 },
  { clusterSize: 10, antenna: "sector", beamwidthDeg: 350, clusterSpreadM: 8 },
  { clusterSize: 20, antenna: "array", targetModel: "swerling3", clutterDensityPerM2: 0.3 },
  { clusterSize: 6, antenna: "gaussian", cellModel: "gaussian", clutterDensityPerM2: 0.2 },
  { clusterSize: 50, clusterSpreadM: 0.5, cellModel: "exact", antenna: "sector", bandwidthHz: 1e7 },
])("trials agree with the formula for %j", (input) => {
  expectTrialsToGive(evaluate(input).pdc, input);
});

test.each([
  { clutterSum: "coherent", weibullShape: 3 },
  { targetModel: "swerling0", cellModel: "exact" },
])("lone members behave as Poisson clutter for %j", (model) => {
  const input = { ...model, clutterDensityPerM2: 0.03 };
  expectTrialsToGive(evaluate(input).pdc, { ...input, clusterSize: 1e-6 });
});

test("the count is the same however the blocks are shared", () => {
  const request = { scenario: resolveScenario({ clusterSize: 5 }), trials: 30_000, seed: 4 };
  const count = (share) => runToEnd(countDetections({ ...request, share })).detections;
  expect([0, 1, 2].reduce((sum, index) => sum + count({ index, of: 3 }), 0)).toBe(count());
});

test("huge, wide clusters cost little more than their members in a thin cell", () => {
  const costOf = (clusterSize, clusterSpreadM) => {
    const scenario = resolveScenario({ clusterSize, clusterSpreadM, bandwidthHz: 1e10 });
    return drawsPerTrial(scenario) / (1 + scatterersDrawn(scenario));
  };
  expect(Math.max(costOf(1000, 1000), costOf(1000, 1), costOf(0.001, 1000))).toBeLessThan(50);
});

test("a value with no formula gets its full trials, or is too costly", () => {
  const input = { clusterSize: 5, clutterSum: "coherent", clutterDensityPerM2: 0.1 };
  expect(trialsToSimulate(resolveScenario(input))).toBe(960_400);
  const { pdc, warnings } = evaluate({ ...input, clutterDensityPerM2: 100, targetRangeM: 1000 });
  expect(pdc).toBeNull();
  expect(warnings.map(({ code }) => code)).toContain("too-costly");
});

const layoutOf = (input, seed = 1, extentM = 30) =>
  drawLayout({ scenario: resolveScenario(input), seed, extentM });

test.each([
  { clusterSize: 10, clusterSpreadM: 0.5, clutterDensityPerM2: 0.05 },
  { clusterSize: 10, clusterSpreadM: 500, clutterDensityPerM2: 0.2, antenna: "sector" },
])("the share of Fig. 1's layouts that see the target is P_DC for %j", (input) => {
  const seen = Array.from({ length: 1000 }, (_, seed) => layoutOf(input, seed, 3).outcome.seen);
  expectShare(meanOf(seen), evaluate(input).pdc, seen.length);
});

test("Fig. 1 keeps its scatterers as the density rises, and slides them with the spread", () => {
  const input = { clusterSize: 8, clutterDensityPerM2: 0.05 };
  function placesIn(changes) {
    const { inCell, outsideCell } = layoutOf({ ...input, ...changes });
    return [inCell, outsideCell].flatMap(({ xM, yM }) => [...xM].map((x, at) => [x, yM[at]]));
  }
  const before = placesIn({});
  const shareNear = (after, metres) =>
    meanOf(before, ([x, y]) => after.some(([u, v]) => Math.hypot(x - u, y - v) <= metres));
  expect(shareNear(placesIn({ clutterDensityPerM2: 0.06 }), 0)).toBe(1);
  expect(shareNear(placesIn({ clusterSpreadM: 2.01 }), 0.05)).toBeGreaterThan(0.95);
  expect(shareNear(placesIn({ clusterSize: 8.1 }), 0)).toBeGreaterThan(0.8);
});
