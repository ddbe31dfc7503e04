import { Check, ChevronDown } from "lucide-react";
import {
  PAPER_PRESETS,
  presetOf,
  RADAR_PRESETS,
  type Preset,
} from "../../core/scenario/presets.ts";
import { showView, useDocument, useScenario } from "../state/document-store.ts";
import { loadPreset } from "../state/presets.ts";
import { Button } from "../ui/button.tsx";
import { closePopoverAround, Popover } from "../ui/popover.tsx";

/** The lesson and the wave lab have scenarios of their own, so a preset would not show there. */
function showScenario(): void {
  const { view, settings } = useDocument.getState();
  if (view === "learn" || (view === "waves" && settings["waves.mode"] === "lab"))
    showView("explore");
}

function PresetButton({ preset }: { preset: Preset }) {
  const scenario = useScenario();
  const isCurrent = presetOf(scenario) === preset;
  return (
    <button
      type="button"
      aria-current={isCurrent}
      onClick={({ currentTarget }) => {
        loadPreset(preset);
        closePopoverAround(currentTarget);
        showScenario();
      }}
      className="rounded-lg px-2.5 py-2 text-left -outline-offset-2 hover:bg-sunken"
    >
      <span className="flex items-center justify-between gap-2 font-medium">
        {preset.name}
        {isCurrent && <Check aria-hidden size={16} className="text-accent" />}
      </span>
      <span className="mt-0.5 block text-xs leading-normal text-muted">
        {preset.summary ?? preset.note}
      </span>
    </button>
  );
}

function PresetGroup({ title, presets }: { title: string; presets: readonly Preset[] }) {
  return (
    <div role="group" aria-label={title} className="-mx-2 flex flex-col">
      <p className="px-2.5 pb-1 eyebrow">{title}</p>
      {presets.map((preset) => (
        <PresetButton key={preset.name} preset={preset} />
      ))}
    </div>
  );
}

export function PresetMenu() {
  const trigger = (
    <Button>
      Presets
      <ChevronDown aria-hidden size={14} className="text-muted max-sm:hidden" />
    </Button>
  );
  return (
    <Popover trigger={trigger} label="Presets">
      <PresetGroup title="From the paper" presets={PAPER_PRESETS} />
      <PresetGroup title="Real radars, beyond the paper" presets={RADAR_PRESETS} />
      <p className="border-t border-line px-0.5 pt-2.5 text-xs text-muted">
        Their targets and clutter are assumptions, as are many radio figures: Design says which.
      </p>
    </Popover>
  );
}
