import { checkCfgSize, looksLikeCfg, MAX_CFG_BYTES } from "../../../core/chirp/cfg-lines.ts";
import type { UserDocument } from "../../../core/document/document.ts";
import { explainProblems, readFragment, siteSettingsOf } from "../../../core/document/link.ts";
import { savedName, type SavedScenario } from "../../../core/document/saved-scenario.ts";
import { messageOf } from "../../../core/errors.ts";
import { PAPERS_VALUES, presetOf } from "../../../core/scenario/presets.ts";
import { checkSurveySize } from "../../../core/survey/read/survey-text.ts";
import { decodeText } from "../../../core/text/decode.ts";
import { runTask } from "../../jobs/task-policies.ts";
import { importCfg } from "../../state/chirp.ts";
import { changeSettings, useDocument } from "../../state/document-store.ts";
import { LINK_NOTICE } from "../../state/link-sync.ts";
import { dismissNotice, showNotice } from "../../state/notice-store.ts";
import { noteName } from "../../state/saved-scenarios.ts";
import { showParts, useAwaitedSurvey } from "../../state/site.ts";
import { findStoredSurvey } from "../../state/stored-surveys.ts";
import { fileStem } from "../../ui/download.ts";
import { hasCfgName, readFileBytes } from "../../panels/file-bytes.ts";

let running = new AbortController();

/** Shows what was opened, as one step of the history. */
function showOpened(name: string, parts: Partial<UserDocument>): void {
  running.abort();
  const { view, settings } = { ...useDocument.getState(), ...parts };
  // The last preset has no bearing on what an opened scenario's controls reset to.
  const preset = parts.scenario && (presetOf(parts.scenario) ?? PAPERS_VALUES);
  const reset = preset && { settings: { ...settings, "design.preset": preset.id } };
  // The lesson keeps to its own values, so it would show no change.
  showParts({ view: view === "learn" ? "explore" : view, ...parts, ...reset });
  if (parts.scenario) noteName(name, parts.scenario);
  else if (parts.scene) changeSettings({ "waves.mode": "lab" });
  dismissNotice(LINK_NOTICE);
}

/** Opens a saved entry with its site. One that has none leaves the site on show as it is. */
export async function openSaved(name: string, { scenario, site }: SavedScenario): Promise<void> {
  if (site === null) {
    showOpened(name, { scenario });
    return;
  }
  running.abort();
  const { signal } = (running = new AbortController());
  const { missing } = readFragment(site);
  const stored = missing && (await findStoredSurvey(missing.mention).catch(() => null));
  if (signal.aborted) return;

  const reading = readFragment(site, stored ? [stored] : []);
  const { survey, plan, picture, settings: saved } = reading.document;
  const settings = { ...useDocument.getState().settings, ...siteSettingsOf(saved) };
  useAwaitedSurvey.setState({ missing: reading.missing, searching: false });
  showOpened(name, { scenario, survey, plan, picture, settings });
  if (reading.problems.length === 0) return;
  const title = reading.missing
    ? `“${name}” is open, but this browser no longer has its survey.`
    : `“${name}” is open, but part of its site could not be used.`;
  const details = reading.missing
    ? [
        `Open ${reading.missing.mention.name} in the Site view, and the plan and window will be where they were.`,
      ]
    : explainProblems(reading);
  showNotice({ topic: LINK_NOTICE, tone: "warning", title, details });
}

/** A console's log, or a .cfg file that was renamed to get through the mail. */
function holdsCfg(bytes: Uint8Array, name: string): boolean {
  return bytes.length <= MAX_CFG_BYTES && looksLikeCfg(decodeText(bytes, name));
}

/** Shows what a file holds. Returns what to say of it, if more than that it is open. */
async function openBytes(chosen: File, signal: AbortSignal): Promise<string | undefined> {
  const { name } = chosen;
  const isCfg = hasCfgName(chosen);
  const file = await readFileBytes(chosen, isCfg ? checkCfgSize : checkSurveySize);
  signal.throwIfAborted();
  if (isCfg || holdsCfg(file, name)) {
    importCfg(file, name);
    return `The chirp of ${name} is in use.`;
  }
  const { parts, note } = await runTask("openSavedFile", { file, name }, signal);
  signal.throwIfAborted();
  showOpened(savedName(fileStem(name)), parts);
  return note;
}

/**
 * Opens a file, of which the newest wins, or says why not and changes nothing. Its notice shares
 * the link's topic, so that Back takes it away with what it speaks of.
 */
export async function openScenarioFile(chosen: File): Promise<void> {
  running.abort();
  const { signal } = (running = new AbortController());
  const { name } = chosen;
  try {
    const note = await openBytes(chosen, signal);
    const title = `${note ?? `${name} is open.`} The browser’s Back button undoes this.`;
    showNotice({ topic: LINK_NOTICE, tone: "info", title });
  } catch (error) {
    if (signal.aborted) return;
    const title = `${name} could not be opened. Nothing has changed.`;
    showNotice({ topic: LINK_NOTICE, tone: "error", title, details: [messageOf(error)] });
  }
  scrollTo(0, 0);
}
