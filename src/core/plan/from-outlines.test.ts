import { expect, test } from "vitest";
import { withOutlineWalls, withOutlineZone } from "./from-outlines.ts";
import { EMPTY_PLAN } from "./plan.ts";

const yard = {
  name: "Yard",
  isClosed: true,
  inDegrees: true,
  points: [
    [0, 0],
    [0.001, 0],
    [0, 0.001],
  ],
};
const origin = { longitudeDeg: 0, latitudeDeg: 0 };

test("an outline in degrees is laid in the survey's frame, unless it is far away", () => {
  expect(withOutlineZone(EMPTY_PLAN, yard, origin).zone).toEqual({
    area: [
      [0, 0],
      [111.319, 0],
      [0, 110.574],
    ],
  });
  expect(() => withOutlineZone(EMPTY_PLAN, yard, { ...origin, latitudeDeg: 9 })).toThrow("200 km");
});

test("each side becomes one wall, however often it is added", () => {
  const plan = withOutlineWalls(EMPTY_PLAN, [yard, yard], 6, origin);
  expect(plan.walls).toHaveLength(3);
  expect(withOutlineWalls(plan, [yard], 6, origin)).toBe(plan);
});
