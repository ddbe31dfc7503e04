import { useEffect } from "react";
import { redoScene, undoScene } from "../../../state/scene-edits.ts";
import { useEditor } from "./editor-store.ts";

/** Text has an undo of its own. */
const TEXT_ENTRY = 'textarea, input:not([type]), input[type="text"]';

function onKeyDown(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  if (event.target instanceof Element && event.target.matches(TEXT_ENTRY)) return;
  const key = event.key.toLowerCase();
  if (key !== "z" && !(key === "y" && event.ctrlKey)) return;
  event.preventDefault();
  // A drag under way would put back the scene that it began with.
  if (useEditor.getState().draft) return;
  if (key === "y" || event.shiftKey) redoScene();
  else undoScene();
}

/** Ctrl or Cmd with Z undoes, anywhere on the page. With Shift, or as Ctrl+Y, it redoes. */
export function useUndoKeys(): void {
  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
}
