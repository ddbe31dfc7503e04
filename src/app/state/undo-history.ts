import { create } from "zustand";
import { useShallow } from "zustand/shallow";
import { useGesture } from "./gesture-store.ts";

export interface UndoHistory {
  undo: () => void;
  redo: () => void;
  useSteps: () => { canUndo: boolean; canRedo: boolean };
}

/** Undo and redo for a value that is kept elsewhere. */
export function createHistory<Value>(read: () => Value, write: (value: Value) => void) {
  /** Each list ends with the value nearest to the present. */
  const useLists = create<{ past: Value[]; future: Value[] }>(() => ({ past: [], future: [] }));

  /** Whether the drag under way has made its undo step. */
  let dragIsRemembered = false;
  useGesture.subscribe(({ dragging }) => {
    if (!dragging) dragIsRemembered = false;
  });

  /** Makes an undo step of a value that something other than an edit has replaced. */
  function remember(replaced: Value): void {
    useLists.setState(({ past }) => ({ past: [...past, replaced], future: [] }));
  }

  /** An edit makes one undo step, as does a whole drag. */
  function edit(next: Value): void {
    if (next === read()) return;
    if (!dragIsRemembered) remember(read());
    dragIsRemembered = useGesture.getState().dragging;
    write(next);
  }

  function travel(from: "past" | "future", to: "past" | "future"): void {
    const lists = useLists.getState();
    const value = lists[from].at(-1);
    if (value === undefined) return;
    dragIsRemembered = false;
    useLists.setState({ [from]: lists[from].slice(0, -1), [to]: [...lists[to], read()] });
    write(value);
  }

  const useSteps = () =>
    useLists(
      useShallow(({ past, future }) => ({ canUndo: past.length > 0, canRedo: future.length > 0 })),
    );
  const [undo, redo] = [() => travel("past", "future"), () => travel("future", "past")];
  return { remember, edit, undo, redo, useSteps };
}
