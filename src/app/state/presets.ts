import type { FieldValue } from "../../core/quantity/field.ts";
import { DEFAULT_SCENARIO, type ScenarioKey } from "../../core/scenario/parameters.ts";
import type { Preset } from "../../core/scenario/preset.ts";
import { applyPreset, PRESETS } from "../../core/scenario/presets.ts";
import { useDocument } from "./document-store.ts";

export function loadPreset(preset: Preset): void {
  useDocument.setState(({ scenario, settings }) => ({
    scenario: applyPreset(preset, scenario),
    settings: { ...settings, "design.preset": preset.id },
  }));
}

/** What a key's control resets to: its value in the preset that was last loaded. */
export function useResetValue(key: ScenarioKey): FieldValue {
  return useDocument(({ settings }) => {
    const value = PRESETS.find(({ id }) => id === settings["design.preset"])?.scenario[key];
    return value === undefined ? DEFAULT_SCENARIO[key] : value;
  });
}
