import { Download, FolderOpen } from "lucide-react";
import { writeSceneFile } from "../../../../core/document/scene-file.ts";
import type { Scene } from "../../../../core/fdtd/scene.ts";
import { Button } from "../../../ui/button.tsx";
import { downloadText } from "../../../ui/download.ts";
import { FileButton } from "../../../ui/file-button.tsx";
import { FileDrop } from "../../../ui/file-drop.tsx";
import { openScene } from "./open-scene.ts";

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
