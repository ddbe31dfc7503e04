import { ClutterscopeError } from "../errors.ts";
import { checkVersion, FORMAT_VERSION, isRecord } from "../scenario/check-value.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { resolveScenario } from "../scenario/resolve.ts";
import { shortened, tidyName } from "./pins.ts";

/** In UTF-16 units, as a text box counts them. */
export const MAX_SAVED_NAME_LENGTH = 80;

/** At three bytes a unit, this stays within the 255 bytes that file systems allow. */
const MAX_FILE_STEM_LENGTH = 60;
const NOT_IN_FILE_NAMES = /[<>:"/\\|?*]+/g;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;

/** The survey, the plan and the Site view's settings, as they were saved. */
export interface SavedSite {
  /** A link's fragment, which only mentions a large survey. */
  site: string | null;
  /** The ids of what the browser's database holds for this entry. */
  attachments: readonly string[];
}

export const NO_SITE: SavedSite = { site: null, attachments: [] };

export interface SavedScenario extends SavedSite {
  scenario: Scenario;
  /** In milliseconds since 1970. Null if the entry does not say. */
  savedAt: number | null;
}

/** A typed name as it is kept: on one line, and cut to the limit. It may come out empty. */
export function savedName(typed: string): string {
  return shortened(tidyName(typed).normalize(), MAX_SAVED_NAME_LENGTH);
}

/** A name that every system accepts for a scenario's file. */
export function scenarioFileName(name: string): string {
  const plain = tidyName(name.replace(NOT_IN_FILE_NAMES, " ")).replace(/^[. -]+|\.json$/gi, "");
  const stem = shortened(plain, MAX_FILE_STEM_LENGTH).replace(/[. ]+$/, "") || "scenario";
  return `${WINDOWS_DEVICE.test(stem) ? "scenario " : ""}${stem}.json`;
}

/** A scenario as the command reads it. Every key is written, so that the file is easy to edit. */
export function writeScenarioFile(scenario: Scenario): string {
  return `${JSON.stringify({ v: FORMAT_VERSION, ...scenario }, null, 2)}\n`;
}

function damaged(): ClutterscopeError {
  return new ClutterscopeError("bad-input", "Its stored text is damaged.");
}

function fieldsOf(text: string): Record<string, unknown> {
  let entry: unknown;
  try {
    entry = JSON.parse(text);
  } catch {
    throw damaged();
  }
  if (!isRecord(entry) || entry.v === undefined) throw damaged();
  checkVersion(entry.v, "entry");
  return entry;
}

/** The scenario in a stored entry. Throws if the entry is damaged or from a newer version. */
export function readSavedEntry(text: string): SavedScenario {
  const { scenario, savedAt, site, attachments } = fieldsOf(text);
  if (!isRecord(scenario)) throw damaged();
  const time = typeof savedAt === "string" ? Date.parse(savedAt) : NaN;
  return {
    scenario: resolveScenario(scenario),
    savedAt: Number.isNaN(time) ? null : time,
    site: typeof site === "string" ? site : null,
    attachments: Array.isArray(attachments) ? attachments.map(String) : [],
  };
}

/** A stored entry's text. Fields of the entry that it replaces survive, known or not. */
export function writeSavedEntry(
  scenario: Scenario,
  savedAt: Date,
  replaced?: string,
  { site, attachments } = NO_SITE,
): string {
  const kept = replaced === undefined ? {} : fieldsOf(replaced);
  return JSON.stringify({
    ...kept,
    v: FORMAT_VERSION,
    savedAt: savedAt.toISOString(),
    scenario,
    site: site ?? undefined,
    attachments: attachments.length > 0 ? attachments : undefined,
  });
}
