import { expect, test } from "vitest";
import { DEFAULT_SCENARIO } from "./parameters.ts";
import { applyPreset, PAPERS_VALUES, presetOf, PRESETS, withRequirementOf } from "./presets.ts";
import { resolveScenario } from "./resolve.ts";

const NUMBERS = { requiredPdc: 0.7, requiredPd: 0.8, falseAlarmRate: 1e-4 };
const CURRENT = resolveScenario({ ...NUMBERS, metric: "pd", pulses: 7 });

test.each(PRESETS)("$name is accepted, keeps the requirement and is recognised", (preset) => {
  const scenario = resolveScenario(applyPreset(preset, CURRENT));
  expect(scenario).toMatchObject(NUMBERS);
  expect(PRESETS.find(({ id }) => id === preset.id)).toBe(preset);
  for (const metric of ["pdc", "pd"]) expect(presetOf({ ...scenario, metric })).toBe(preset);
  expect(presetOf({ ...scenario, txPowerDbm: 1 })).toBeUndefined();
});

test("the paper's values bring back its metric, but a pin is judged by the present one", () => {
  expect(applyPreset(PAPERS_VALUES, CURRENT)).toEqual({ ...DEFAULT_SCENARIO, ...NUMBERS });
  expect(withRequirementOf(CURRENT, DEFAULT_SCENARIO)).toEqual({ ...CURRENT, pulses: 1 });
});
