import { expect, test } from "vitest";
import { concludeSweep, sweepWarnings } from "../../../panels/fullwave/conclusion.ts";

function point(x, pdc, theorem1, scenes = 100) {
  return [x, { pdc, low: pdc - 0.03, high: pdc + 0.03, scenes, theorem1, coherentTheory: pdc }];
}

test("it names where a theory departs most, and which way", () => {
  const words = concludeSweep(
    [point(1, 0.9, 0.91), point(2, 0.6, 0.65), point(3, 0.4, 0.3)],
    "number",
  );
  expect(words).toContain("Theorem 1 misses the waves' interval at 2 of 3 points");
  expect(words).toContain("most at 3, where it is pessimistic by 0.100");
  expect(words).toContain("The coherent theory lies inside");
});

test("it judges nothing from a few scenes", () => {
  expect(concludeSweep([point(1, 0.9, 0.1, 5)], "number")).toContain("too early");
});

test("nor from an interval that the check itself finds too wide", () => {
  const wide = { ...point(1, 0.5, 0.1, 43)[1], low: 0.39, high: 0.61 };
  expect(concludeSweep([[1, wide]], "number")).toContain("too early");
});

test("every point's warnings are shown, with their places", () => {
  const warnings = [{ code: "cell-inside-far-field", message: "Too near." }];
  const points = [
    [1, { warnings }],
    [2, { warnings }],
    [3, { warnings: [] }],
  ];
  expect(sweepWarnings(points, "number")).toEqual([
    { ...warnings[0], message: "At 1, 2: Too near." },
  ]);
});
