import { expect, test } from "vitest";
import { minimise } from "./search.ts";

test.each([0.003, 1.234, 4.999])("it finds a minimum at %f", (at) => {
  expect(minimise((x) => Math.cosh(x - at), 0, 5, 0.5).x).toBeCloseTo(at, 6);
});

test("a narrow dip beats a broad one that has the lowest sample", () => {
  const f = (x) => Math.min((x - 1) ** 2, 50 * (x - 3.2) ** 2 - 0.1);
  expect(minimise(f, 0, 5, 0.5).x).toBeCloseTo(3.2, 6);
});

test("a slope ends at its lower end", () => {
  expect(minimise((x) => x, 2, 5, 0.5).x).toBe(2);
  expect(minimise((x) => -x, 2, 5, 0.5).x).toBe(5);
});
