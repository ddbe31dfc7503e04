import { create } from "zustand";
import { messageOf } from "../../../core/errors.ts";
import { listSaved, restoreSaved, type SavedEntry } from "../../state/saved-scenarios.ts";
import { isStorageLasting } from "../../state/saved-storage.ts";

type Deleted = Parameters<typeof restoreSaved>[0];

interface Shelf {
  entries: readonly SavedEntry[];
  /** Why there is no list at all. */
  blocked: string | null;
  /** How the last action went. */
  outcome: { tone: "info" | "error"; text: string } | null;
  /** What can still be brought back, newest last. It outlasts the menu, but not the page. */
  deleted: readonly Deleted[];
  /** Whether the browser has promised to keep the entries. Null until it has answered. */
  lasting: boolean | null;
}

export const useShelf = create<Shelf>(() => ({
  entries: [],
  blocked: null,
  outcome: null,
  deleted: [],
  lasting: null,
}));

export function refreshShelf(): void {
  try {
    useShelf.setState({ entries: listSaved(), blocked: null });
  } catch (error) {
    useShelf.setState({ entries: [], blocked: messageOf(error) });
  }
}

export function checkLasting(options: { ask: boolean }): void {
  void isStorageLasting(options).then((lasting) => useShelf.setState({ lasting }));
}

export function reportFailure(error: unknown, ifFailed: string): void {
  useShelf.setState({ outcome: { tone: "error", text: `${messageOf(error)} ${ifFailed}` } });
}

/** Changes what is stored, and says how it went. Returns whether it worked. */
export function changeShelf(ifFailed: string, change: () => string | null): boolean {
  try {
    const text = change();
    useShelf.setState({ outcome: text === null ? null : { tone: "info", text } });
    return true;
  } catch (error) {
    reportFailure(error, ifFailed);
    return false;
  } finally {
    refreshShelf();
  }
}

export function undoDelete(entry: Deleted): void {
  changeShelf("It is not restored.", () => {
    const name = restoreSaved(entry);
    useShelf.setState(({ deleted }) => ({ deleted: deleted.filter((other) => other !== entry) }));
    return name === entry.name
      ? `“${name}” is back.`
      : `“${entry.name}” is back as “${name}”, since its name was taken.`;
  });
}
