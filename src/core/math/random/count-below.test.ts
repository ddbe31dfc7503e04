import { expect, test } from "vitest";
import { countWordsBelow } from "./count-below.ts";
import { seedState } from "./generator.ts";

const RUNS = 4000;

test.each([
  [1, 0.5],
  [37, 0.3],
  [20_001, 0.999],
])("the count among %i words below a share of %f is binomial", (count, share) => {
  const state = seedState(count);
  const limit = Math.round(share * 2 ** 32);
  const counts = Array.from({ length: RUNS }, () => countWordsBelow(state, count, limit));
  const variance = count * share * (1 - share);
  const meanOf = (of) => counts.reduce((sum, each) => sum + of(each - count * share), 0) / RUNS;
  expect(Math.abs(meanOf((miss) => miss))).toBeLessThan(4 * Math.sqrt(variance / RUNS));
  expect(Math.abs(meanOf((miss) => miss ** 2) / variance - 1)).toBeLessThan(
    4 * Math.sqrt(2 / RUNS),
  );
});

test("no word is below 0, and every word is below 2³²", () => {
  expect(countWordsBelow(seedState(1), 1000, 0)).toBe(0);
  expect(countWordsBelow(seedState(1), 1000, 2 ** 32)).toBe(1000);
});
