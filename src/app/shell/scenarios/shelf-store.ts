import { create } from "zustand";
import { messageOf } from "../../../core/errors.ts";
import { listSaved, restoreSaved, type SavedEntry } from "../../state/saved-scenarios.ts";

type Deleted = Parameters<typeof restoreSaved>[0];

interface Shelf {
  entries: readonly SavedEntry[];
  /** Why there is no list at all. */
  blocked: string | null;
  /** How the last action went. */
  outcome: { tone: "info" | "error"; text: string } | null;
  /** What can still be brought back, newest last. It outlasts the menu, but not the page. */
  deleted: readonly Deleted[];
}

export const useShelf = create<Shelf>(() => ({
  entries: [],
  blocked: null,
  outcome: null,
  deleted: [],
}));

export function refreshShelf(): void {
  try {
    useShelf.setState({ entries: listSaved(), blocked: null });
  } catch (error) {
    useShelf.setState({ entries: [], blocked: messageOf(error) });
  }
}

/** Changes what is stored, and says how it went. Returns whether it worked. */
export function changeShelf(ifFailed: string, change: () => string | null): boolean {
  try {
    const text = change();
    useShelf.setState({ outcome: text === null ? null : { tone: "info", text } });
    return true;
  } catch (error) {
    useShelf.setState({ outcome: { tone: "error", text: `${messageOf(error)} ${ifFailed}` } });
    return false;
  } finally {
    refreshShelf();
  }
}

export function undoDelete(entry: Deleted): void {
  changeShelf("It is not restored.", () => {
    restoreSaved(entry);
    useShelf.setState(({ deleted }) => ({ deleted: deleted.filter((other) => other !== entry) }));
    return `“${entry.name}” is back.`;
  });
}
