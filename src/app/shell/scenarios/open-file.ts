import type { UserDocument } from "../../../core/document/document.ts";
import { savedName } from "../../../core/document/saved-scenario.ts";
import { messageOf } from "../../../core/errors.ts";
import { checkSurveySize } from "../../../core/survey/read/survey-text.ts";
import { runTask } from "../../jobs/task-policies.ts";
import { changeSettings, useDocument } from "../../state/document-store.ts";
import { LINK_NOTICE } from "../../state/link-sync.ts";
import { dismissNotice, showNotice } from "../../state/notice-store.ts";
import { noteName } from "../../state/saved-scenarios.ts";
import { rememberScene } from "../../state/scene-edits.ts";
import { fileStem } from "../../ui/download.ts";
import { readFileBytes } from "../../panels/file-bytes.ts";

let running = new AbortController();

/** Shows what was opened, as one step of the history. */
export function showOpened(name: string, parts: Partial<UserDocument>): void {
  running.abort();
  const { view, scene } = useDocument.getState();
  // The lesson keeps to its own values, so it would show no change.
  useDocument.setState({ view: view === "learn" ? "explore" : view, ...parts });
  if (useDocument.getState().scene !== scene) rememberScene(scene);
  if (parts.scenario) noteName(name, parts.scenario);
  else changeSettings({ "waves.mode": "lab" });
  dismissNotice(LINK_NOTICE);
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
    const file = await readFileBytes(chosen, checkSurveySize);
    const { parts, note } = await runTask("openSavedFile", { file, name }, signal);
    signal.throwIfAborted();
    showOpened(savedName(fileStem(name)), parts);
    const title = `${note ?? `${name} is open.`} The browser’s Back button undoes this.`;
    showNotice({ topic: LINK_NOTICE, tone: "info", title });
  } catch (error) {
    if (signal.aborted) return;
    const title = `${name} could not be opened. Nothing has changed.`;
    showNotice({ topic: LINK_NOTICE, tone: "error", title, details: [messageOf(error)] });
  }
  scrollTo(0, 0);
}
