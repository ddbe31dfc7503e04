import { expect, test, vi } from "vitest";
import { tabulate } from "./interpolation.ts";

test("a table follows a smooth function, joins included", () => {
  const table = tabulate(Math.sin, -5);
  for (let x = -5; x < 5; x += 0.125) expect(table(x)).toBeCloseTo(Math.sin(x), 13);
});

test("a piece is fitted once, when first needed", () => {
  const f = vi.fn(Math.exp);
  const table = tabulate(f, 0);
  expect(f).not.toHaveBeenCalled();
  table(3.1);
  f.mockClear();
  table(3.9);
  expect(f).not.toHaveBeenCalled();
});
