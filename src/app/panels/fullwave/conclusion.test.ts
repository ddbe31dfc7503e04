import { expect, test } from "vitest";
import { conclude } from "./conclusion.ts";
import { meanWithInterval } from "../../../core/studies/fullwave/fullwave.ts";

const RUN = { pdc: 0.5, low: 0.48, high: 0.52, scenes: 300, unshadowedPdc: 0.54 };

test.each([
  [{ scenes: 5, theorem1: 0.9, coherentTheory: 0.9 }, /^5 scenes are too few/],
  [{ theorem1: 0.51, coherentTheory: 0.49 }, /^Both theories agree/],
  [
    { theorem1: 0.45, coherentTheory: 0.51 },
    /^The coherent theory agrees.*Theorem 1 is pessimistic, 0.050 below.*echo instead/,
  ],
  [
    { theorem1: 0.58, coherentTheory: 0.59 },
    /Theorem 1 is the closer.*optimistic, 0.080 above.*costs 0.040, about 50%/,
  ],
  [{ theorem1: 0.5, coherentTheory: 0.54 }, /^Theorem 1 agrees.*enough to explain/],
])("%j", (numbers, words) => {
  expect(conclude({ ...RUN, ...numbers })).toMatch(words);
});

test("scenes that happen to agree do not close the interval", () => {
  expect(meanWithInterval([0.5])).toEqual({ pdc: 0.5, low: 0, high: 1 });
  expect(meanWithInterval(Array(20).fill(1)).low).toBeCloseTo(0.902, 3);
});
