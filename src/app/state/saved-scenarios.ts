import { create } from "zustand";
import {
  MAX_SAVED_NAME_LENGTH,
  NO_SITE,
  readSavedEntry,
  writeSavedEntry,
  type SavedScenario,
} from "../../core/document/saved-scenario.ts";
import { shortened } from "../../core/document/pins.ts";
import { ClutterscopeError, messageOf } from "../../core/errors.ts";
import { changedKeys, type Scenario } from "../../core/scenario/parameters.ts";
import { presetOf } from "../../core/scenario/presets.ts";
import { holdAttachment } from "./attachments.ts";
import { useScenario } from "./document-store.ts";
import { readStored, storedKeys, writeStored } from "./saved-storage.ts";

const useLastNamed = create<{ last?: { name: string; scenario: Scenario } }>(() => ({}));

/** Notes the name under which a scenario was saved or opened. */
export function noteName(name: string, scenario: Scenario): void {
  useLastNamed.setState({ last: { name, scenario } });
}

/** The name of the scenario on show, for as long as it is just what was saved, opened or preset. */
export function useScenarioName(): string | undefined {
  const scenario = useScenario();
  const last = useLastNamed((state) => state.last);
  if (last?.name && changedKeys(scenario, last.scenario).length === 0) return last.name;
  return changedKeys(scenario).length === 0 ? undefined : presetOf(scenario)?.name;
}

/**
 * Each scenario has a key of its own. So no write touches another entry, whether that is damaged,
 * from a newer version, or was saved a moment ago by another tab.
 */
const KEY_PREFIX = "clutterscope.scenario.";

interface StoredEntry {
  name: string;
  /** As it is stored. */
  text: string;
}

export type SavedEntry = StoredEntry & (SavedScenario | { problem: string });

function entryNamed(name: string): SavedEntry | null {
  const text = readStored(KEY_PREFIX + name);
  if (text === null) return null;
  try {
    return { name, text, ...readSavedEntry(text) };
  } catch (error) {
    return { name, text, problem: messageOf(error) };
  }
}

/** Every entry, in the order of their names. Like all that follows, it throws if storage does. */
export function listSaved(): SavedEntry[] {
  return storedKeys()
    .filter((key) => key.startsWith(KEY_PREFIX))
    .flatMap((key) => entryNamed(key.slice(KEY_PREFIX.length)) ?? [])
    .sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
}

/**
 * Saves under a name, unless that holds anything but the entry which the user agreed to replace.
 * Returns the entry that stands in the way, or null once saved.
 */
export function saveNamed(name: string, scenario: Scenario, agreed?: StoredEntry, site = NO_SITE) {
  const present = entryNamed(name);
  if (present && "problem" in present) {
    const message = `“${name}” could not be read, so it is not replaced. Choose another name.`;
    throw new ClutterscopeError("bad-input", message);
  }
  if (present && present.text !== agreed?.text) return present;
  writeStored(KEY_PREFIX + name, writeSavedEntry(scenario, new Date(), present?.text, site));
  return null;
}

/** Stores an entry just as it was, and numbered if its name has been taken. Returns its name. */
export function restoreSaved({ name, text }: StoredEntry): string {
  let free = name;
  for (let count = 2; entryNamed(free); count++) {
    const suffix = ` (${count})`;
    free = shortened(name, MAX_SAVED_NAME_LENGTH - suffix.length) + suffix;
  }
  writeStored(KEY_PREFIX + free, text);
  return free;
}

function existingEntry(name: string): SavedEntry {
  const entry = entryNamed(name);
  if (!entry) throw new ClutterscopeError("bad-input", `“${name}” is no longer saved.`);
  return entry;
}

/** Returns what was deleted, for `restoreSaved`. */
export function deleteSaved(name: string): StoredEntry {
  const entry = existingEntry(name);
  // The deletion can be undone for as long as the page is open.
  if ("attachments" in entry) entry.attachments.forEach(holdAttachment);
  writeStored(KEY_PREFIX + name, null);
  return entry;
}

/** The copy is written first, so that a failure loses nothing. */
export function renameSaved(from: string, to: string): void {
  if (from === to) return;
  if (entryNamed(to))
    throw new ClutterscopeError("bad-input", `Another scenario has the name “${to}”.`);
  writeStored(KEY_PREFIX + to, existingEntry(from).text);
  writeStored(KEY_PREFIX + from, null);
}
