import { Download, FolderOpen } from "lucide-react";
import { readSceneFile, writeSceneFile } from "../../../../core/document/scene-file.ts";
import { ClutterscopeError } from "../../../../core/errors.ts";
import type { Scene } from "../../../../core/fdtd/scene.ts";
import { readFileBytes } from "../../../panels/file-bytes.ts";
import { dismissNotice, showNotice } from "../../../state/notice-store.ts";
import { editScene } from "../../../state/scene-edits.ts";
import { Button } from "../../../ui/button.tsx";
import { downloadText } from "../../../ui/download.ts";
import { FileButton, FileDrop } from "../../../ui/file-input.tsx";

const NOTICE_TOPIC = "scene-file";

/** Shows the scene in a file, or says why not and leaves the present one. */
export async function openScene(file: File): Promise<void> {
  try {
    editScene(readSceneFile(await readFileBytes(file), file.name));
    dismissNotice(NOTICE_TOPIC);
  } catch (error) {
    if (!(error instanceof ClutterscopeError)) throw error;
    const title = `${file.name} could not be opened. The scene is unchanged.`;
    showNotice({ topic: NOTICE_TOPIC, tone: "error", title, details: [error.message] });
  }
}

function open(file: File): void {
  void openScene(file);
}

export function SceneFiles({ scene }: { scene: Scene | undefined }) {
  function save(): void {
    if (scene) downloadText("scene.json", writeSceneFile(scene), "application/json");
  }

  return (
    <div className="grid grid-cols-2 gap-1.5 pb-1">
      <FileButton small icon={FolderOpen} accept=".json,.txt,application/json" onFile={open}>
        Open scene
      </FileButton>
      <Button small icon={Download} disabled={!scene} onClick={save}>
        Save scene
      </Button>
      <FileDrop prompt="Drop a scene's JSON file to open it" onFile={open} />
    </div>
  );
}
