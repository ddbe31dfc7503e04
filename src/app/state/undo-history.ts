import { create } from "zustand";
import { useShallow } from "zustand/shallow";
import { useGesture } from "./gesture-store.ts";

export interface UndoHistory {
  undo: () => void;
  redo: () => void;
  useSteps: () => { canUndo: boolean; canRedo: boolean };
}

/** Puts back something that changed along with the value, and gives the way to reverse that. */
export type Restore = () => Restore;

/** Undo and redo for a value that is kept elsewhere. */
export function createHistory<Value>(read: () => Value, write: (value: Value) => void) {
  interface Step {
    value: Value;
    restore?: Restore;
  }

  /** Each list ends with the value nearest to the present. */
  const useLists = create<{ past: Step[]; future: Step[] }>(() => ({ past: [], future: [] }));

  /** Whether the drag under way has made its undo step. */
  let dragIsRemembered = false;
  useGesture.subscribe(({ dragging }) => {
    if (!dragging) dragIsRemembered = false;
  });

  /** Makes an undo step of a value that something other than an edit has replaced. */
  function remember(value: Value, restore?: Restore): void {
    useLists.setState(({ past }) => ({ past: [...past, { value, restore }], future: [] }));
  }

  /** An edit makes one undo step, as does a whole drag. */
  function edit(next: Value, restore?: Restore): void {
    if (next === read()) return;
    if (!dragIsRemembered) remember(read(), restore);
    dragIsRemembered = useGesture.getState().dragging;
    write(next);
  }

  function travel(from: "past" | "future", to: "past" | "future"): void {
    const lists = useLists.getState();
    const step = lists[from].at(-1);
    if (!step) return;
    const left = { value: read(), restore: step.restore?.() };
    dragIsRemembered = false;
    useLists.setState({ [from]: lists[from].slice(0, -1), [to]: [...lists[to], left] });
    write(step.value);
  }

  const useSteps = () =>
    useLists(
      useShallow(({ past, future }) => ({ canUndo: past.length > 0, canRedo: future.length > 0 })),
    );
  const [undo, redo] = [() => travel("past", "future"), () => travel("future", "past")];
  return { remember, edit, undo, redo, useSteps };
}
