import { expect, test } from "vitest";
import { detect, evaluate } from "./index.ts";
import { RADAR_PRESETS } from "./scenario/presets.ts";

test.each(RADAR_PRESETS)("$name passes by its own filter, with no warning", ({ scenario }) => {
  const { pd, actualFalseAlarmRate, method, warnings } = detect(scenario);
  expect(scenario.metric).toBe("pd");
  expect(scenario.clutterSuppressionDb).toBeUndefined();
  expect(method).toBe("formula");
  expect(pd).toBeGreaterThan(0.9);
  expect(actualFalseAlarmRate).toBeLessThan(1e-5);
  expect([...warnings, ...evaluate(scenario).warnings]).toEqual([]);
  const unfiltered = detect({ ...scenario, pulses: 1 });
  expect(1 - unfiltered.pd).toBeGreaterThan(10 * (1 - pd));
});
