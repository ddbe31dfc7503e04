import { expect, test } from "vitest";
import { nestedRadii } from "./nesting.ts";

test("only a marker that would be hidden grows, until it shows around those over it", () => {
  const here = { x: 10, y: 10 };
  const places = [here, { x: 90, y: 10 }, null, { x: 11, y: 10 }, here];
  expect(nestedRadii(places, 6, 5)).toEqual([16, 6, 6, 11, 6]);
});
