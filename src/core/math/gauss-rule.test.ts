import { expect, test } from "vitest";
import { gaussRule } from "./quadrature.ts";

const moment = ({ points, weights }, degree) =>
  points.reduce((sum, point, index) => sum + weights[index] * point ** degree, 0);

test("six positive points keep twelve moments", () => {
  const points = Array.from({ length: 200 }, (_, index) => 1 + Math.sin(index) ** 3);
  const rule = { points, weights: points.map((_, index) => 1.05 ** index) };
  const short = gaussRule(rule, 6);
  expect(short.weights.filter((weight) => weight > 0)).toHaveLength(6);
  for (let degree = 0; degree < 12; degree++)
    expect(moment(short, degree) / moment(rule, degree)).toBeCloseTo(1, 11);
});

test("repeated points merge", () => {
  const short = gaussRule({ points: [1, 3, 1, 3, 1, 3], weights: [1, 2, 1, 2, 1, 2] }, 4);
  expect(short.points).toHaveLength(2);
  expect(moment(short, 5)).toBeCloseTo(3 + 6 * 3 ** 5, 9);
});
