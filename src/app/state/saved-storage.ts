import { ClutterscopeError, messageOf } from "../../core/errors.ts";
import { dismissNotice, showNotice } from "./notice-store.ts";

export function storageError(error: unknown): ClutterscopeError {
  return error instanceof DOMException && error.name === "QuotaExceededError"
    ? new ClutterscopeError("too-large", "This browser’s storage is full.")
    : new ClutterscopeError("unsupported", "This browser’s storage is blocked.");
}

/** The page's one way into localStorage. Even naming it throws where it is blocked. */
function withStorage<Result>(act: (storage: Storage) => Result): Result {
  try {
    return act(localStorage);
  } catch (error) {
    throw storageError(error);
  }
}

export function storedKeys(): string[] {
  return withStorage((storage) =>
    Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? ""),
  );
}

/** Whether the browser has promised not to clear the storage. Asking for that may show a prompt. */
export async function isStorageLasting({ ask }: { ask: boolean }): Promise<boolean> {
  try {
    return await (ask ? navigator.storage.persist() : navigator.storage.persisted());
  } catch {
    // A page on plain http cannot ask.
    return false;
  }
}

export function readStored(key: string): string | null {
  return withStorage((storage) => storage.getItem(key));
}

/** Null removes the key. */
export function writeStored(key: string, text: string | null): void {
  withStorage((storage) => (text === null ? storage.removeItem(key) : storage.setItem(key, text)));
}

/**
 * One remembered choice, where null means none. `parse` gives null for text that it cannot read,
 * which is then never overwritten. A choice that cannot be stored lasts for the visit.
 */
export function storedPreference<Value extends string>(
  key: string,
  label: string,
  parse: (text: string) => Value | null,
) {
  let unstored: Value | null | undefined;

  function recall(): Value | null {
    if (unstored !== undefined) return unstored;
    try {
      const text = readStored(key);
      return text === null ? null : parse(text);
    } catch {
      return null;
    }
  }

  function store(value: Value | null): void {
    const text = readStored(key);
    if (text !== null && parse(text) === null) {
      const message = "The one that is stored could not be read, and is left as it is.";
      throw new ClutterscopeError("bad-input", message);
    }
    writeStored(key, value);
  }

  function remember(value: Value | null): void {
    try {
      store(value);
      unstored = undefined;
      dismissNotice(key);
    } catch (error) {
      unstored = value;
      const title = `Your ${label} lasts only for this visit. ${messageOf(error)}`;
      showNotice({ topic: key, tone: "info", title });
    }
  }

  return { recall, remember };
}
