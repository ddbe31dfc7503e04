import { expect, test } from "vitest";
import { stretchesAbove } from "./roots.ts";

const GRID = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const SEARCH = { rootTolerance: 1e-10, turnTolerance: 1e-7, noise: 0, mostTurns: 8 };

function search(f, level) {
  function* slow(x) {
    yield;
    return f(x);
  }
  const steps = stretchesAbove(slow, GRID, { ...SEARCH, level });
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

const half = Math.acos(0.9999);
test.each([
  [
    "peaks between the points",
    Math.sin,
    0.9999,
    [0.5, 2.5].flatMap((turns) => [turns * Math.PI - half, turns * Math.PI + half]),
  ],
  [
    "a dip between the points",
    Math.sin,
    -0.9999,
    [0, 1.5 * Math.PI - half, 1.5 * Math.PI + half, 8],
  ],
  ["a peak on a cliff's edge", (x) => (x < 3.7 ? x : 0), 3.6, [3.6, 3.7]],
  ["nothing where the value is unknown", (x) => (x < 2.5 ? NaN : 1), 0.5, [2.5, 8]],
])("it finds %s", (_, f, level, ends) => {
  const found = search(f, level).stretches.flat();
  expect(found).toEqual(ends.map((end) => expect.closeTo(end, 8)));
  for (const end of found) expect(f(end)).toBeGreaterThanOrEqual(level);
});
