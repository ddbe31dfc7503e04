import { changedKeys, PARAMETERS, type Scenario } from "../../../core/scenario/parameters.ts";
import { applyPreset, RADAR_PRESETS } from "../../../core/scenario/presets.ts";

/** With more changes than this, a design is no longer a preset's. */
const MAX_CHANGES = 4;

/** The real radar that a design is, or was adjusted from. Its assumptions then still apply. */
export function nearestRadar(scenario: Scenario): { name: string; note: string } | undefined {
  for (const preset of RADAR_PRESETS) {
    const changes = changedKeys(scenario, applyPreset(preset, scenario));
    if (changes.length > MAX_CHANGES) continue;
    const labels = changes.map((key) =>
      PARAMETERS[key].label.replace(/^./, (first) => first.toLowerCase()),
    );
    const changed = labels.length > 0 ? `Changed from the preset: ${labels.join(", ")}. ` : "";
    return { name: preset.name, note: changed + preset.note };
  }
  return undefined;
}
