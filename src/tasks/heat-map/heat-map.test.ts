import { expect, test } from "vitest";
import { resolveScenario } from "../../core/scenario/resolve.ts";
import { evaluate } from "../../core/studies/coverage/evaluate.ts";
import { createInlineRunner } from "../../core/runner/execute.ts";
import { PAGE_TASKS } from "../registry.ts";
import { contourOf } from "./digest.ts";
import { NOT_ACCEPTED, placeOf, TOO_COSTLY } from "./grid.ts";
import { heatMap } from "./heat-map.ts";
import { mapRequest, scenarioAt } from "./request.ts";
import { peakOf } from "./ridge.ts";

const inlineRunner = createInlineRunner(PAGE_TASKS);

const log = (key) => ({ key, scale: "log" });
const [BAND, RANGE] = [log("bandwidthHz"), log("targetRangeM")];
const requestOf = (x, y, input = {}) => mapRequest(resolveScenario(input), x, y);
const pdcAt = (request, place) => evaluate(scenarioAt(request, place)).pdc;

function firstMap(request) {
  const steps = heatMap({ request });
  for (;;) {
    const { value, done } = steps.next();
    if (value || done) return value;
  }
}

test("the paper's model is mapped at 100 × 100, with its contours on their levels", async () => {
  const request = requestOf(BAND, RANGE);
  const { grid, contours, required, digest } = await inlineRunner.run("heatMap", { request });
  expect(grid.size).toBe(100);
  for (let index = 0; index < 10_000; index += 101)
    expect(grid.values[index]).toBeCloseTo(pdcAt(request, placeOf(grid, index)), 12);

  expect(required.level).toBe(0.9);
  for (const { level, lines } of [required, ...contours]) {
    expect(lines.length).toBeGreaterThan(0);
    // The true level lies within a fifth of a cell of each vertex, up or down the map.
    for (const [across, up] of lines.flat().filter(([, up]) => up > 0.002)) {
      expect(pdcAt(request, [across, up - 0.002])).toBeGreaterThan(level);
      expect(pdcAt(request, [across, up + 0.002])).toBeLessThan(level);
    }
  }
  expect(digest.met.share).toBe(grid.values.filter((value) => value >= 0.9).length / 10_000);
});

test.each([
  [BAND, RANGE, [0.01, 0]],
  [RANGE, BAND, [0, 0.01]],
])("the ridge runs along the peaks, whichever axis bandwidth is (%#)", (x, y, [dx, dy]) => {
  const request = requestOf(x, y);
  const onMap = firstMap(request)
    .ridge.flat()
    .filter((place) => place.every((fraction) => fraction >= 0 && fraction <= 1));
  expect(onMap.length).toBeGreaterThan(1);
  for (const [across, up] of onMap) {
    const peak = pdcAt(request, [across, up]);
    expect(pdcAt(request, [across + dx, up + dy])).toBeLessThan(peak);
    expect(pdcAt(request, [across - dx, up - dy])).toBeLessThan(peak);
  }
});

test("a peak is found between points, but not at an end", () => {
  const parabola = [0, 0.25, 0.5, 0.75, 1].map((at) => 1 - (at - 0.6) ** 2);
  expect(peakOf(parabola)).toBeCloseTo(0.6, 12);
  expect(peakOf([0.2, 0.9, 1, 1])).toBeNull();
});

test("there is no ridge with an integration time, or without bandwidth", () => {
  expect(firstMap(requestOf(BAND, RANGE, { integrationTimeS: 1e-3 })).ridge).toEqual([]);
  expect(firstMap(requestOf(BAND, log("integrationTimeS"))).ridge).toEqual([]);
  expect(firstMap(requestOf(log("clutterRcsM2"), RANGE)).ridge).toEqual([]);
});

test("a target inside the far field is not accepted, and a whole key stays whole", () => {
  const request = requestOf(log("farFieldM"), RANGE);
  const { grid } = firstMap(request);
  expect(grid.values[grid.size - 1]).toBe(NOT_ACCEPTED);
  expect(grid.values[0]).toBeCloseTo(evaluate({ farFieldM: 0.1, targetRangeM: 3 }).pdc, 12);

  const ofArray = requestOf(log("arrayElements"), RANGE, { antenna: "array" });
  expect(scenarioAt(ofArray, [0.3, 0]).arrayElements).toBe(6);
});

test("a request ignores moves along its axes, until they leave the span", () => {
  const usual = requestOf(BAND, RANGE);
  expect(requestOf(BAND, RANGE, { bandwidthHz: 2e9, targetRangeM: 50 })).toEqual(usual);
  expect(requestOf(BAND, RANGE, { targetRangeM: 700 }).y.span.max).toBe(1000);
});

test("a costlier model starts coarse, and agrees with its formula", () => {
  const request = requestOf(BAND, RANGE, { clutterSum: "coherent" });
  const { grid } = firstMap(request);
  expect(grid.size).toBe(6);
  expect(grid.values[8]).toBeCloseTo(pdcAt(request, placeOf(grid, 8)), 12);
});

test("a spent budget gives no map", async () => {
  const request = requestOf(BAND, RANGE);
  expect(await inlineRunner.run("heatMap", { request, budgetMs: 0 })).toBeNull();
});

test("a contour stops at edges and gaps", () => {
  const values = Float64Array.from([0, 0.4, 0.8, 0, 0.4, 0.8, 0, 0.4, TOO_COSTLY]);
  const { lines } = contourOf({ size: 3, values }, 0.6);
  expect(lines).toHaveLength(1);
  expect(lines[0].map(([, up]) => up).sort()).toEqual([0, 0.5]);
  for (const [across] of lines[0]) expect(across).toBeCloseTo(0.75, 12);
});
