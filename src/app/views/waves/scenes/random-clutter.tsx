import { memo } from "react";
import { DEFAULT_SETTINGS } from "../../../../core/document/settings/index.ts";
import { SettingControl } from "../../../panels/controls/setting-control.tsx";
import { RailGroup } from "../../../shell/view-layout.tsx";
import { changeSettings, useDocument } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";

const CLUTTER_KEYS = ["waves.density", "waves.rcs", "waves.shape", "waves.permittivity"] as const;

type Clutter = Partial<Record<(typeof CLUTTER_KEYS)[number], number>>;

/** Each is the paper's clutter with these changes. */
const EXAMPLES: Record<string, Clutter> = {
  "The paper's": {},
  "Free space": { "waves.density": 0 },
  "A few boulders": { "waves.density": 0.02, "waves.rcs": 5, "waves.shape": 4 },
  "A thicket": { "waves.density": 0.3, "waves.shape": 4 },
};

function ExampleButton({ name, changes }: { name: string; changes: Clutter }) {
  const entries = CLUTTER_KEYS.map((key) => [key, changes[key] ?? DEFAULT_SETTINGS[key]] as const);
  const isShown = useDocument(({ settings }) =>
    entries.every(([key, value]) => settings[key] === value),
  );
  return (
    <Button
      small
      aria-pressed={isShown}
      onClick={() => changeSettings(Object.fromEntries(entries))}
    >
      {name}
    </Button>
  );
}

export const RandomClutter = memo(function RandomClutter() {
  return (
    <RailGroup title="Random clutter">
      {CLUTTER_KEYS.map((key) => (
        <SettingControl key={key} name={key} />
      ))}
      <div className="grid grid-cols-2 gap-1.5 py-1">
        {Object.entries(EXAMPLES).map(([name, changes]) => (
          <ExampleButton key={name} name={name} changes={changes} />
        ))}
      </div>
    </RailGroup>
  );
});
