import { expect, test } from "vitest";
import { conclude } from "./conclusion.ts";
import { meanWithInterval } from "../../../core/studies/fullwave/fullwave.ts";

const RUN = { pdc: 0.5, low: 0.48, high: 0.52, scenes: 300, unshadowedPdc: 0.54 };

test.each([
  [[0.9, 0.9, 0.9], 5, /^5 scenes are too few/],
  [[0.51, 0.49, 0.5], 300, /^All three theories agree.*\. These 300/],
  [[0.5, 0.51, 0.49], 300, /^All three.*Theorem 1 is nearer than the wave theory, but these/],
  [
    [0.45, 0.51, 0.5],
    300,
    /^The coherent theory and the wave theory agree.*Theorem 1 is pessimistic by 0.050.*echo instead/,
  ],
  [
    [0.58, 0.59, 0.47],
    300,
    /^No theory.*optimistic by 0.080.*wave theory is pessimistic by 0.030.*costs 0.040, about 50%/,
  ],
  [[0.54, 0.55, 0.49], 300, /^The wave theory agrees.*enough to explain the gap from Theorem 1/],
  [
    [0.47, 0.51, 0.45],
    300,
    /^The coherent theory agrees.*Here the coherent theory, though simpler, is nearer/,
  ],
])("theories of %j after %d scenes", ([theorem1, coherentTheory, waveTheory], scenes, words) => {
  expect(conclude({ ...RUN, scenes, theorem1, coherentTheory, waveTheory })).toMatch(words);
});

test("scenes that happen to agree do not close the interval", () => {
  expect(meanWithInterval([0.5])).toEqual({ pdc: 0.5, low: 0, high: 1 });
  expect(meanWithInterval(Array(20).fill(1)).low).toBeCloseTo(0.902, 3);
});
