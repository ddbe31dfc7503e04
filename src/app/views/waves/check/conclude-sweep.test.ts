import { expect, test } from "vitest";
import { concludeSweep, sweepWarnings } from "../../../panels/fullwave/conclusion.ts";

function point(x, pdc, theorem1, scenes = 100) {
  const theories = { theorem1, coherentTheory: pdc + 0.02, waveTheory: pdc - 0.01 };
  return [x, { pdc, low: pdc - 0.03, high: pdc + 0.03, scenes, ...theories }];
}

test("it names where a theory departs most, and which way", () => {
  const words = concludeSweep(
    [point(1, 0.9, 0.9), point(2, 0.6, 0.65), point(3, 0.4, 0.3)],
    "number",
  );
  expect(words).toContain("Theorem 1 misses 2 of 3 intervals");
  expect(words).toContain("at worst pessimistic by 0.100 at 3");
  expect(words).toContain("The coherent theory lies inside");
  expect(words).toContain("wave theory is nearest to the waves, but a simpler one is nearer at 1.");
});

test("it says when a simpler theory is nearer overall", () => {
  const words = concludeSweep([point(1, 0.9, 0.9), point(2, 0.6, 0.605)], "number");
  expect(words).toMatch(/^Overall Theorem 1, though simpler, is nearer/);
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
