import { describe, expect, it } from "vitest";
import { createRandom } from "../../math/random/generator.ts";
import { neighbourStatistics } from "./neighbours.ts";

function surveyOf(places) {
  return { x: Float64Array.from(places, ([x]) => x), y: Float64Array.from(places, ([, y]) => y) };
}

function byEveryPair(places) {
  const nearest = places.map(([x, y], self) =>
    Math.min(...places.map(([u, v], at) => (at === self ? Infinity : Math.hypot(x - u, y - v)))),
  );
  return nearest.reduce((sum, distance) => sum + distance) / places.length;
}

const generated = (count, place) => Array.from({ length: count }, (_, at) => place(at));

describe("neighbour statistics", () => {
  // The nearest neighbours are 3, 3, 4, 0 and 0 m away. The last point is outside.
  const SMALL = [
    [0, 0],
    [3, 0],
    [3, 4],
    [10, 8],
    [10, 8],
    [10.5, 8],
  ];

  it.each([
    [0, 0],
    [500_000.25, 9_300_000.5],
  ])("agree with a survey worked by hand at (%d, %d)", (east, north) => {
    const survey = surveyOf(SMALL.map(([x, y]) => [x + east, y + north]));
    expect(neighbourStatistics(survey, [east, north, east + 10, north + 8])).toEqual({
      count: 5,
      density: 1 / 16,
      meanNearestNeighbourM: expect.closeTo(2, 13),
      clarkEvans: expect.closeTo(1, 13),
    });
  });

  const random = createRandom(1);
  it.each([
    ["scattered", () => [100 * random(), 100 * random()]],
    ["in a row", () => [7, 100 * random()]],
    ["often repeated", () => [Math.floor(30 * random()), Math.floor(30 * random())]],
    ["at every scale", () => [100 * random() ** 12, 100 * random() ** 12]],
  ])("find the true neighbours of points that are %s", (_, place) => {
    const places = generated(500, place);
    const { meanNearestNeighbourM } = neighbourStatistics(surveyOf(places), [0, 0, 100, 100]);
    expect(meanNearestNeighbourM).toBeCloseTo(byEveryPair(places), 11);
  });

  it.each([
    ["in one place", () => [1, 1], 0],
    ["in one row", (at) => [1, at], 1],
  ])("cope with 100,000 points %s", (_, place, expected) => {
    const result = neighbourStatistics(surveyOf(generated(1e5, place)), [0, 0, 2, 1e5]);
    expect(result.meanNearestNeighbourM).toBeCloseTo(expected, 9);
  });

  it.each([0, 1])("have no distance among %d points", (count) => {
    expect(neighbourStatistics(surveyOf(SMALL.slice(0, count)), [0, 0, 2, 2])).toEqual({
      count,
      density: count / 4,
      meanNearestNeighbourM: null,
      clarkEvans: null,
    });
  });

  it.each([
    [0, 0, 0, 5],
    [5, 5, 0, 0],
    [0, 0, NaN, 5],
    [0, 0, 1e200, 1e200],
    [0, 0, 1e-160, 1e-160],
  ])("refuse the window %d, %d, %d, %d", (...window) => {
    expect(() => neighbourStatistics(surveyOf(SMALL), window)).toThrow(/has no area/);
  });
});
