import type { Settings } from "../../core/document/settings/index.ts";
import type { Scene } from "../../core/fdtd/scene.ts";
import { changeSettings, useDocument } from "./document-store.ts";
import { createHistory, type Restore } from "./undo-history.ts";

/** The wave lab's scene. Null stands for the paper's random one. */
export const sceneHistory = createHistory(
  () => useDocument.getState().scene,
  (scene) => useDocument.setState({ scene }),
);

export const { edit: editScene, remember: rememberScene } = sceneHistory;

export type Lighting = Pick<Settings, "waves.source" | "waves.part">;

function light(lighting: Lighting): Restore {
  const { settings } = useDocument.getState();
  const before = { "waves.source": settings["waves.source"], "waves.part": settings["waves.part"] };
  changeSettings(lighting);
  return () => light(before);
}

/** Shows a scene in the way that suits it. Undo takes back both. */
export function showScene(scene: Scene | null, lighting: Lighting): void {
  editScene(scene, light(lighting));
}
