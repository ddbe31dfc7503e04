import { changedKeys, PARAMETERS, type Scenario } from "../../../core/scenario/parameters.ts";
import { applyPreset, RADAR_PRESETS } from "../../../core/scenario/presets.ts";
import { useScenario } from "../../state/document-store.ts";
import { Caption } from "../../ui/layout.tsx";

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

const INVITATION =
  "Start from a radar under Presets, or type in a data sheet's figures. Walls and multipath are not modelled.";

/** What the design rests on. A real radar's preset says which of its figures are assumptions. */
export function ModelNote() {
  const radar = nearestRadar(useScenario());
  return (
    <Caption className="md:min-h-[2lh]">
      <span className="font-medium text-ink">
        {radar ? `${radar.name}.` : "This view goes beyond the paper."}
      </span>{" "}
      {radar ? `${radar.note} This view goes beyond the paper.` : INVITATION}
    </Caption>
  );
}
