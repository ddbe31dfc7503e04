import { create } from "zustand";
import { useShallow } from "zustand/shallow";
import type { Scene } from "../../core/fdtd/scene.ts";
import { useDocument } from "./document-store.ts";
import { useGesture } from "./gesture-store.ts";

/** Null stands for the paper's random scene. */
type Shown = Scene | null;

/** Each list ends with the scene nearest to the present. Edits share what they leave unchanged. */
const useHistory = create<{ past: Shown[]; future: Shown[] }>(() => ({ past: [], future: [] }));

/** Whether the drag under way has made its undo step. */
let dragIsRemembered = false;
useGesture.subscribe(({ dragging }) => {
  if (!dragging) dragIsRemembered = false;
});

/** Makes an undo step of a scene that something other than an edit has replaced. */
export function rememberScene(replaced: Shown): void {
  useHistory.setState(({ past }) => ({ past: [...past, replaced], future: [] }));
}

/** Shows a scene, or with null the random one. It makes one undo step, as does a whole drag. */
export function editScene(next: Shown): void {
  const { scene } = useDocument.getState();
  if (next === scene) return;
  if (!dragIsRemembered) rememberScene(scene);
  dragIsRemembered = useGesture.getState().dragging;
  useDocument.setState({ scene: next });
}

function travel(from: "past" | "future", to: "past" | "future"): void {
  const history = useHistory.getState();
  const scene = history[from].at(-1);
  if (scene === undefined) return;
  dragIsRemembered = false;
  useHistory.setState({
    [from]: history[from].slice(0, -1),
    [to]: [...history[to], useDocument.getState().scene],
  });
  useDocument.setState({ scene });
}

export function undoScene(): void {
  travel("past", "future");
}

export function redoScene(): void {
  travel("future", "past");
}

export function useSceneHistory(): { canUndo: boolean; canRedo: boolean } {
  return useHistory(
    useShallow(({ past, future }) => ({ canUndo: past.length > 0, canRedo: future.length > 0 })),
  );
}
