import { memo } from "react";
import { DEFAULT_SETTINGS } from "../../../../core/document/settings/index.ts";
import { DEFAULT_SCENE, type Scene } from "../../../../core/fdtd/scene.ts";
import { SettingControl } from "../../../panels/controls/setting-control.tsx";
import { RailGroup } from "../../../shell/view-layout.tsx";
import { changeSettings, useDocument } from "../../../state/document-store.ts";
import { editScene } from "../../../state/scene-edits.ts";
import { Button } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/layout.tsx";
import { readySceneLike } from "./ready-scenes.ts";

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

/** Stands where the sliders were. A ready scene never had them, and is smaller than the paper's. */
function WayBack({ scene }: { scene: Scene }) {
  if (readySceneLike(scene) && scene.sizeM !== DEFAULT_SCENE.sizeM) return null;
  return (
    <RailGroup title="Random clutter">
      <Caption>
        An edited scene keeps its bodies, so the density and the other sliders no longer apply.
      </Caption>
      <Button small onClick={() => editScene(null)} className="my-1">
        Back to random clutter
      </Button>
    </RailGroup>
  );
}

export const RandomClutter = memo(function RandomClutter() {
  const drawn = useDocument((document) => document.scene);
  if (drawn) return <WayBack scene={drawn} />;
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
