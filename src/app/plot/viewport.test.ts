import { expect, test } from "vitest";
import { mapViewport, pxPerM, toPixel, toPoint } from "./viewport.ts";

const area = { x: 10, y: 20, width: 400, height: 200 };

test("a logarithmic axis gives each decade the same room, both ways", () => {
  const view = {
    area,
    x: { min: 1, max: 1e4, scale: "log" },
    y: { min: -1, max: 3, scale: "linear" },
  };
  expect(toPixel(view, [100, 2])).toEqual({ x: 210, y: 70 });
  expect(toPoint(view, { x: 210, y: 70 })).toEqual([100, 2]);
});

test("a map has one scale both ways, about its middle", () => {
  const view = mapViewport(area, 50, [1000, 0]);
  expect(pxPerM(view)).toBe(4);
  expect(toPixel(view, [1025, 25])).toEqual({ x: 310, y: 20 });
});
