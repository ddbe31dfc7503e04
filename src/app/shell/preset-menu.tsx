import { Check, ChevronDown } from "lucide-react";
import { shallow } from "zustand/shallow";
import { DEFAULT_SCENARIO } from "../../core/scenario/parameters.ts";
import { PAPER_PRESETS, type Preset } from "../../core/scenario/presets.ts";
import { changeScenario, useScenario } from "../state/document-store.ts";
import { Button } from "../ui/button.tsx";
import { ClosesPopover, Popover } from "../ui/popover.tsx";

function PresetButton({ preset }: { preset: Preset }) {
  const scenario = { ...DEFAULT_SCENARIO, ...preset.scenario };
  const isCurrent = shallow(useScenario(), scenario);
  return (
    <ClosesPopover>
      <button
        type="button"
        aria-current={isCurrent}
        onClick={() => changeScenario(scenario)}
        className="rounded-lg px-2.5 py-2 text-left -outline-offset-2 hover:bg-sunken"
      >
        <span className="flex items-center justify-between gap-2 font-medium">
          {preset.name}
          {isCurrent && <Check aria-hidden size={16} className="text-accent" />}
        </span>
        <span className="mt-0.5 block text-xs leading-normal text-muted">{preset.note}</span>
      </button>
    </ClosesPopover>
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
      <div className="-m-2 flex flex-col">
        {PAPER_PRESETS.map((preset) => (
          <PresetButton key={preset.name} preset={preset} />
        ))}
      </div>
    </Popover>
  );
}
