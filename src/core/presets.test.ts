import { expect, test } from "vitest";
import { detect, evaluate } from "./index.ts";
import { RADAR_PRESETS } from "./scenario/presets.ts";
import { resolveScenario } from "./scenario/resolve.ts";

test.each(RADAR_PRESETS)("$name passes by its own filter, with no warning", ({ scenario }) => {
  const { pd, actualFalseAlarmRate, method, warnings } = detect(scenario);
  expect(scenario.metric).toBe("pd");
  expect(scenario.clutterSuppressionDb).toBeUndefined();
  expect(method).toBe("formula");
  expect(pd).toBeGreaterThan(0.9);
  expect(actualFalseAlarmRate).toBeLessThan(1e-5);
  expect([...warnings, ...evaluate(scenario).warnings]).toEqual([]);

  // No filter wins back a shadow, so the filter is judged without them.
  const missed = (changes) => 1 - detect({ ...scenario, clutterWidthM: 0, ...changes }).pd;
  expect(missed({ pulses: 1 })).toBeGreaterThan(10 * missed({}));
});

test.each(RADAR_PRESETS)("$name has a size or an attenuation, and says so", (preset) => {
  const isForest = preset.id === "forest";
  const scenario = resolveScenario(preset.scenario);
  expect(scenario.clutterWidthM > 0 && scenario.clutterHeightM > 0).toBe(!isForest);
  expect(scenario.attenuationDbPerM > 0).toBe(isForest);
  expect(preset.assumed).toMatch(isForest ? /attenuation/ : /width.*height/);
});
