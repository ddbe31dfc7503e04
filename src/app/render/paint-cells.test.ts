import { expect, test } from "vitest";
import { paintCells } from "./paint-cells.ts";
import { probabilityPixel } from "./paint-probabilities.ts";

test("cells are painted with +y up, gaps clear, and stripes only below the requirement", () => {
  const pixels = new Uint32Array(20 * 20);
  paintCells({ columns: 2, rows: 2, values: Float32Array.of(1, NaN, 0.5, 0.75) }, 0.75, pixels, {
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

test("the contour lies just inside what fails, and false alarms are marked only there", () => {
  const cells = { columns: 2, rows: 1, values: Float32Array.of(1, 0.5) };
  function paint(more, outlined) {
    const pixels = new Uint32Array(20 * 10);
    paintCells({ ...cells, ...more }, 0.75, pixels, { width: 20, stripePeriod: 5, outlined });
    return (x) => new Set(pixels.filter((_, at) => at % 20 === x));
  }

  const column = paint({}, true);
  expect(column(9)).toEqual(new Set([probabilityPixel(1)]));
  expect(column(10).size).toBe(1);
  expect(column(10)).not.toContain(probabilityPixel(0.5));
  expect(column(11)).toContain(probabilityPixel(0.5));

  const alarmed = paint({ falseAlarms: Uint8Array.of(1, 1) }, false);
  expect(alarmed(0)).toEqual(new Set([probabilityPixel(1)]));
  expect(alarmed(15)).not.toEqual(paint({}, false)(15));
});
