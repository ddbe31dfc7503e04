import { useDocument } from "./document-store.ts";
import { createHistory } from "./undo-history.ts";

/** The wave lab's scene. Null stands for the paper's random one. */
export const sceneHistory = createHistory(
  () => useDocument.getState().scene,
  (scene) => useDocument.setState({ scene }),
);

export const { edit: editScene, remember: rememberScene } = sceneHistory;
