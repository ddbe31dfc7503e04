import { expect, test } from "vitest";
import { memoise } from "./memoise.ts";

test("it keeps results up to its capacity, and then forgets the oldest", () => {
  const boxed = memoise((key) => ({ key }), 2);
  const [first, second] = [boxed(1), boxed(2)];
  expect(boxed(1)).toBe(first);
  boxed(3);
  expect(boxed(2)).toBe(second);
  expect(boxed(1)).not.toBe(first);
});
