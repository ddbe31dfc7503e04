import gamma from "@stdlib/math-base-special-gamma";
import { describe, expect, test } from "vitest";
import {
  expectPoisson,
  expectShare,
  expectWithinError,
  meanOf,
} from "../../../../fixtures/sampling.ts";
import { drawWeibull, gammaTwoExceededBy, weibullExceededBy } from "./distributions.ts";
import { createRandom, fillWords, seedState } from "./generator.ts";
import { chanceOfAnother, drawPoisson } from "./poisson.ts";
import { fillFromTable, tabulateQuantile } from "./quantile-table.ts";

const sample = (length, draw) => Array.from({ length }, (_, index) => draw(index));

describe("the generator", () => {
  test("steps as the published xoshiro128** does", () => {
    const words = new Int32Array(5);
    fillWords(Int32Array.of(1, 2, 3, 4), words, 5);
    expect([...words]).toEqual([11520, 0, 5927040, 70819200, 2031721883]);
  });

  test("repeats for a seed, and tells apart seeds and streams that differ in any bit", () => {
    const paths = [[0], [1], [2 ** 32], [2 ** 53 - 1], [2 ** 53 - 2], [1, 0], [0, 1], [1, 0, 0]];
    const firstDraws = () => paths.map((path) => createRandom(...path)());
    expect(firstDraws()).toEqual(firstDraws());
    expect(new Set(firstDraws()).size).toBe(paths.length);
  });

  test.each([
    ["seeds", (index) => createRandom(index)()],
    ["streams", (index) => createRandom(1, index)()],
  ])("neighbouring %s start with uniform, uncorrelated draws", (_, firstDraw) => {
    const draws = sample(20_000, (index) => firstDraw(index) - 0.5);
    const products = draws.slice(1).map((draw, index) => draw * draws[index]);
    expectShare(
      meanOf(draws, (draw) => draw < -0.4),
      0.1,
      draws.length,
    );
    expectWithinError(meanOf(products), 0, 1 / 12 / Math.sqrt(products.length));
  });
});

describe("Poisson counts", () => {
  test.each([0, 0.01, 3, 9.99, 10, 942, 1e9, 1e15])("have a mean and variance of %d", (mean) => {
    const random = createRandom(1);
    expectPoisson(
      sample(50_000, () => drawPoisson(random, mean)),
      mean,
    );
  });

  test.each([4, 12])("take each value as often as they should at a mean of %d", (mean) => {
    const random = createRandom(2);
    const draws = 200_000;
    const tallies = new Int32Array(100);
    for (let draw = 0; draw < draws; draw++) tallies[drawPoisson(random, mean)]++;
    for (let value = 1; value <= 2 * mean + 4; value++) {
      const mass = (Math.exp(-mean) * mean ** value) / gamma(value + 1);
      expectShare(tallies[value] / draws, mass, draws);
    }
  });
});

function drawsFromTable(quantile, fills) {
  const table = tabulateQuantile(quantile);
  const state = seedState(3);
  const draws = new Float64Array(fills * 2000);
  for (let at = 0; at < draws.length; at += 2000)
    fillFromTable(table, state, draws.subarray(at), 2000);
  return draws;
}

function expectWeibull(draws, shape, tails) {
  const mean = gamma(1 + 1 / shape);
  const variance = gamma(1 + 2 / shape) - mean ** 2;
  expectWithinError(meanOf(draws), mean, Math.sqrt(variance / draws.length), "the mean");
  for (const tail of tails) {
    const [low, high] = [-Math.log1p(-tail), -Math.log(tail)].map((level) => level ** (1 / shape));
    expectShare(
      meanOf(draws, (draw) => draw < low),
      tail,
      draws.length,
      "the lower tail",
    );
    expectShare(
      meanOf(draws, (draw) => draw > high),
      tail,
      draws.length,
      "the upper tail",
    );
  }
}

describe.each([0.3, 1.5, 10])("Weibull draws of shape %d", (shape) => {
  test("have the right mean and tails", () => {
    const random = createRandom(4);
    expectWeibull(
      sample(50_000, () => drawWeibull(random, shape)),
      shape,
      [0.3, 0.01],
    );
  });

  test("keep them through a table, far inside its end bins", () => {
    const draws = drawsFromTable((uniform) => weibullExceededBy(uniform, shape), 250);
    expectWeibull(draws, shape, [0.3, 0.01, 5e-5]);
  });

  test("are tabulated with cumulative probabilities good to 2e-6", () => {
    const { lines } = tabulateQuantile((uniform) => weibullExceededBy(uniform, shape));
    const bins = lines.length / 2;
    const wordsPerBin = 2 ** 32 / bins;
    const errors = sample(bins, (bin) =>
      [0, 0.25, 0.5, 1].map((fraction) => {
        // Each word stands for the middle of its own interval.
        const word = ((bin * wordsPerBin) | 0) + fraction * wordsPerBin - 0.5;
        const draw = lines[2 * bin] + lines[2 * bin + 1] * word;
        return Math.abs(Math.exp(-(draw ** shape)) - (bin + fraction) / bins);
      }),
    ).flat();
    const interpolated = errors.filter((error) => !Number.isNaN(error));
    expect(interpolated.length / errors.length).toBeGreaterThan(0.9);
    expect(Math.max(...interpolated)).toBeLessThan(2e-6);
  });
});

test("a table's loop steps the generator exactly as fillWords does", () => {
  const words = new Int32Array(2000);
  fillWords(seedState(3), words, words.length);
  const draws = drawsFromTable((uniform) => uniform * 2 ** 32, 1);
  expect([...draws]).toEqual([...words].map((word) => (word >>> 0) + 0.5));
});

test("a gamma quantile of shape 2 inverts its survival function", () => {
  for (const x of [1e-3, 0.1, 1, 8, 600]) {
    expect(gammaTwoExceededBy((1 + x) * Math.exp(-x)) / x).toBeCloseTo(1, 8);
  }
  expect([1, 0].map(gammaTwoExceededBy)).toEqual([0, Infinity]);
});

test("the chance of one more Poisson point follows from the tails, however small the mean", () => {
  const atLeastOne = 1 - Math.exp(-0.28);
  expect(chanceOfAnother(0, 0.28)).toBeCloseTo(atLeastOne, 14);
  expect(chanceOfAnother(1, 0.28)).toBeCloseTo(1 - (0.28 * Math.exp(-0.28)) / atLeastOne, 14);
  expect(chanceOfAnother(1, 1e-20) / 5e-21).toBeCloseTo(1, 14);
  expect(chanceOfAnother(0, 0)).toBe(0);
});
