import { expect, test } from "vitest";
import { pathThrough } from "./projection.ts";

const SAME = { x: (value) => value, y: (value) => value };
const pathOf = (heights) => pathThrough([...heights.entries()], SAME);

test("a path drops points on a straight run, and keeps a narrow spike", () => {
  expect(pathOf([0, 0, 0, 0, 9, 0, 0, 0])).toBe("M0,0L3,0L4,9L5,0L7,0");
});

test("a path breaks at a missing value", () => {
  expect(pathOf([null, 1, 2, 3, null, 5, 6])).toBe("M1,1L3,3M5,5L6,6");
});
