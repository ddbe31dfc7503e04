import { expect, test } from "vitest";
import { PARAMETERS, SCENARIO_KEYS } from "./parameters.ts";
import { searchKeys } from "./search.ts";

test("every key is found by its label and by its name in a file", () => {
  for (const key of SCENARIO_KEYS) {
    expect(searchKeys(PARAMETERS[key].label)).toContain(key);
    expect(searchKeys(key)).toContain(key);
  }
});

test.each([
  [" WIND ", ["windSpeedMps"]],
  ["prf", ["pulseIntervalS"]],
  ["cfar", ["detector", "cfarCells", "cfarRank"]],
  ["breathing", ["targetSpreadMps"]],
  ["(.*", []],
  ["zebra", []],
])("%j finds %j", (query, keys) => {
  expect(searchKeys(query)).toEqual(keys);
});
