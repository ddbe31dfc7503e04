import { memo } from "react";
import { useDocument } from "../../../state/document-store.ts";
import { showScene } from "../../../state/scene-edits.ts";
import { Button } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/layout.tsx";
import { READY_SCENES, readySceneLike } from "./ready-scenes.ts";

const OWN_SCENE_HINT = "Your own scene. It travels in the link, and Undo brings it back.";

export const ScenePicker = memo(function ScenePicker() {
  const shown = useDocument(({ scene }) => readySceneLike(scene));
  return (
    <>
      <div className="grid grid-cols-2 gap-1.5">
        {READY_SCENES.map((ready) => (
          <Button
            key={ready.name}
            small
            title={ready.hint}
            aria-pressed={ready === shown}
            onClick={() => showScene(ready.scene, ready.settings)}
            className="last:odd:col-span-2"
          >
            {ready.name}
          </Button>
        ))}
      </div>
      <Caption className="my-0.5">{shown?.hint ?? OWN_SCENE_HINT}</Caption>
    </>
  );
});
