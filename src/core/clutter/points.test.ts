import { expect, test } from "vitest";
import { expectPoisson, expectShare, meanOf } from "../../../fixtures/sampling.ts";
import { createRandom } from "../math/random/generator.ts";
import { lastingPoints } from "../../tasks/layout/lasting-points.ts";
import { poissonPointsInSquare } from "./poisson-points.ts";

const overSeeds = (draw) => Array.from({ length: 600 }, (_, seed) => draw(seed));

test("a square holds a Poisson number of points, spread evenly", () => {
  const layouts = overSeeds((seed) => poissonPointsInSquare(createRandom(seed), 0.08, 20));
  const points = layouts.flat();
  expectPoisson(
    layouts.map(({ length }) => length),
    32,
  );
  expectShare(
    meanOf(points, ({ x, y }) => x > 5 && y < 0),
    1 / 8,
    points.length,
  );
});

test.each([
  [0.05, 3, 12],
  [0.001, 1e6, 1e6 + 0.0015],
])(
  "lasting points of density %d from %d to %d m are a Poisson process",
  (density, inner, outer) => {
    const layouts = overSeeds((seed) => lastingPoints(seed, density, inner, outer));
    const points = layouts.flat();
    const halfAreaM = Math.sqrt((inner ** 2 + outer ** 2) / 2);
    expectPoisson(
      layouts.map(({ length }) => length),
      density * Math.PI * (outer ** 2 - inner ** 2),
    );
    const isInCorner = ({ rangeM, bearing, mark }) =>
      rangeM < halfAreaM && bearing < Math.PI && mark < 0.5;
    expectShare(meanOf(points, isInCorner), 1 / 8, points.length);
  },
);

test("lasting points stay as the density rises or the part asked for changes", () => {
  const sparse = lastingPoints(7, 0.02, 3, 30);
  const inPart = sparse.filter(({ rangeM }) => rangeM >= 10 && rangeM < 20);
  expect(inPart.length).toBeGreaterThan(5);
  expect(lastingPoints(7, 0.02, 10, 20)).toEqual(inPart);
  expect(lastingPoints(7, 0.05, 3, 40)).toEqual(expect.arrayContaining(sparse));
});
