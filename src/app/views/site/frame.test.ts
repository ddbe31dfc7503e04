import { expect, test } from "vitest";
import { areaOn, pxPerM, toPixel, toPoint } from "../../plot/viewport.ts";
import { fitFrame, roundToPixel } from "./frame.ts";

const UTM = [500_000, 4_100_000, 500_200, 4_100_100] as const;

test("a window keeps its shape, fills the width, and has +y up", () => {
  const frame = fitFrame(628, UTM, UTM);
  const area = areaOn(frame, UTM);
  expect(area.width).toBeCloseTo(600, 6);
  expect(area.height).toBeCloseTo(300, 6);
  const [left, top] = toPoint(frame, area);
  expect(left).toBeCloseTo(500_000, 6);
  expect(top).toBeCloseTo(4_100_100, 6);
});

test("a small window zooms in without changing the picture's height", () => {
  const whole = fitFrame(628, UTM, UTM);
  const part = fitFrame(628, UTM, [500_050, 4_100_050, 500_060, 4_100_060]);
  expect(part.area.height).toBe(whole.area.height);
  expect(pxPerM(part)).toBeCloseTo(300 / 14, 6);
});

test.each([[[5, 5, 5, 5]], [[0, 5, 10, 5]], [[5, 0, 5, 10]]] as const)(
  "a survey with no area, %j, is centred",
  (box) => {
    const frame = fitFrame(400, box, box);
    const { x, y } = toPixel(frame, [5, 5]);
    expect(x).toBeCloseTo(200);
    expect(y).toBeCloseTo(frame.area.height / 2);
  },
);

test("a dragged coordinate keeps the digits that a pixel can tell apart", () => {
  expect(roundToPixel(fitFrame(628, UTM, UTM), 500_012.3456)).toBe(500_012.3);
});
