import { expect, test } from "vitest";
import { createRandom } from "../../math/random/generator.ts";
import { runToEnd } from "../../math/steps.ts";
import { areaOf, boundingBox } from "../survey.ts";
import { footprintIn } from "./footprint.ts";
import { pointPattern } from "./pattern.ts";

const SQUARE = [0, 0, 100, 100];
const PLOTS = {
  square: () => true,
  round: (x, y) => Math.hypot(x - 50, y - 50) < 50,
  turned: (x, y) => Math.abs(x - 50) + Math.abs(y - 50) < 50,
  "L-shaped": (x, y) => x < 50 || y < 50,
  strip: (x, y) => Math.abs(x - y) < 8,
};

function pointsOf(count, draw) {
  const points = [];
  while (points.length < count) points.push(...draw());
  return { x: Float64Array.from(points, ([x]) => x), y: Float64Array.from(points, ([, y]) => y) };
}

function evenIn(plot, count, seed) {
  const random = createRandom(seed, 9);
  return pointsOf(count, () => [[100 * random(), 100 * random()]].filter((at) => plot(...at)));
}

function clumps(count, size, spreadM, seed) {
  const random = createRandom(seed, 9);
  const near = (centre) =>
    (centre + 2 * spreadM * (random() + random() + random() - 1.5) + 100) % 100;
  return pointsOf(count, () => {
    const centre = [100 * random(), 100 * random()];
    return Array.from({ length: size }, () => centre.map(near));
  });
}

const SEEDS = Array.from({ length: 10 }, (_, seed) => seed);

test.each([12, 50, 400, 3000])("%d random points fill their window", (count) => {
  for (const seed of SEEDS)
    expect(footprintIn(evenIn(PLOTS.square, count, seed), SQUARE)).toBeNull();
});

test.each([
  ["round", Math.PI / 4],
  ["turned", 0.5],
  ["L-shaped", 0.75],
  ["strip", 1 - 0.92 ** 2],
])("a %s plot is told from its bounding box", (plot, ofSquare) => {
  for (const seed of SEEDS) {
    const points = evenIn(PLOTS[plot], 400, seed);
    const box = boundingBox(points);
    const share = (ofSquare * areaOf(SQUARE)) / areaOf(box);
    const footprint = footprintIn(points, box);
    expect(footprint).toEqual({ share: expect.closeTo(share, 0.7), isEven: true });
  }
});

test.each([
  [400, 10, 2.5],
  [400, 20, 5],
  [300, 30, 2],
  [200, 5, 2],
])("%d points in clumps of %d, spread %d m, are not excused", (count, size, spreadM) => {
  for (const seed of SEEDS)
    expect(footprintIn(clumps(count, size, spreadM, seed), SQUARE)?.isEven).not.toBe(true);
});

test("a widened window gets no verdict, unless the points are clumped anyway", () => {
  const window = [0, 0, 200, 150];
  const patternOf = (survey) => runToEnd(pointPattern({ survey, window, seed: 1 }));
  expect(patternOf(evenIn(PLOTS.square, 100, 1))).toMatchObject({
    verdict: "open-ground",
    fit: null,
  });
  expect(patternOf(clumps(100, 10, 2.5, 1))).toMatchObject({
    verdict: "clustered",
    footprint: { isEven: false },
  });
});
