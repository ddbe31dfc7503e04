import { expect, test } from "vitest";
import { readReference } from "../../../fixtures/reference.ts";
import { DEFAULT_SCENARIO } from "./parameters.ts";
import { applyPreset, presetOf, PRESETS, RADAR_PRESETS } from "./presets.ts";
import { resolveScenario } from "./resolve.ts";

test("the radars are those of the reference", () => {
  const essentials = ({ name, scenario }) => ({ name, scenario });
  expect(RADAR_PRESETS.map(essentials)).toEqual(readReference("presets").map(essentials));
});

test.each(PRESETS)("$name is accepted, keeps the requirement and is recognised", (preset) => {
  const scenario = resolveScenario(applyPreset(preset, { ...DEFAULT_SCENARIO, requiredPdc: 0.7 }));
  expect(scenario.requiredPdc).toBe(0.7);
  expect(presetOf(scenario)).toBe(preset);
  expect(presetOf({ ...scenario, txPowerDbm: 1 })).toBeUndefined();
});
