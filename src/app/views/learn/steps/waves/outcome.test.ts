import { expect, test } from "vitest";
import { outcomeOf } from "./outcome.ts";

test.each([
  [0.2, 0.39, 0],
  [0.45, 0.58, 1],
  [0.61, 0.7, 2],
  [0.35, 0.45, null],
  [0.3, 0.7, null],
])("against 0.5, an interval of %d to %d bears out choice %s", (low, high, choice) => {
  expect(outcomeOf({ theorem1: 0.5, low, high })).toBe(choice);
});
