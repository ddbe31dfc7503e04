import { expect, test } from "vitest";
import { paintCells } from "./paint-cells.ts";
import { probabilityPixel } from "./paint-probabilities.ts";

test("cells are painted with +y up, gaps clear, and stripes only below the requirement", () => {
  const pixels = new Uint32Array(20 * 20);
  paintCells({ columns: 2, rows: 2, pdc: Float32Array.of(1, NaN, 0.5, 0.75) }, 0.75, pixels, {
    width: 20,
    stripePeriod: 5,
  });
  const coloursOf = (left: number, top: number) =>
    new Set(pixels.slice(top * 20 + left, top * 20 + left + 10));

  expect(coloursOf(0, 15)).toEqual(new Set([probabilityPixel(1)]));
  expect(coloursOf(10, 15)).toEqual(new Set([0]));
  expect(coloursOf(10, 5)).toEqual(new Set([probabilityPixel(0.75)]));
  expect(coloursOf(0, 5).size).toBe(2);
  expect(coloursOf(0, 5)).toContain(probabilityPixel(0.5));
});
