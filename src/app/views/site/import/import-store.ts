import { create } from "zustand";
import { ClutterscopeError, messageOf } from "../../../../core/errors.ts";
import { formatOf } from "../../../../core/survey/read/format.ts";
import type {
  ChosenColumns,
  Outline,
  Sheets,
  SurveyOptions,
  TablePreview,
} from "../../../../core/survey/read/options.ts";
import { checkSurveySize } from "../../../../core/survey/read/survey-text.ts";
import type { Survey } from "../../../../core/survey/survey.ts";
import { runTask } from "../../../jobs/task-policies.ts";
import { LINK_NOTICE } from "../../../state/link-sync.ts";
import { dismissNotice, showNotice } from "../../../state/notice-store.ts";
import { showParts, showSurvey } from "../../../state/site.ts";
import { readFileBytes } from "../../../panels/file-bytes.ts";

/** A file or pasted text, with what is to be assumed of it. */
export interface Source {
  input: Uint8Array | string;
  options: SurveyOptions & { name: string };
}

/** An import that waits for the user: it failed, or they asked to see its columns. */
export interface Pending {
  name: string;
  problem?: { message: string; ambiguous?: boolean; badRows?: number };
  source?: Source;
  table?: TablePreview;
  sheets?: Sheets;
}

/** The lines and polygons of the last file, which may become walls or the zone. */
export interface Offer {
  name: string;
  outlines: Outline[];
  hasPoints: boolean;
}

interface ImportState {
  /** The name of what is being read. */
  reading: string | null;
  pending: Pending | null;
  /** The last import that worked, kept so that its columns can be chosen again. */
  opened: { survey: Survey; source: Source; table?: TablePreview; sheets?: Sheets } | null;
  offer: Offer | null;
}

export const useImport = create<ImportState>(() => ({
  reading: null,
  pending: null,
  opened: null,
  offer: null,
}));

let running = new AbortController();

/** Drops whatever import is under way or waiting. The open survey stays. */
export function cancelImport(): void {
  running.abort();
  useImport.setState({ reading: null, pending: null });
}

export function dismissOffer(): void {
  useImport.setState({ offer: null });
}

/** Runs one import, of which the newest wins. `work` returns what is left for the user to settle. */
async function attempt(
  name: string,
  work: (signal: AbortSignal) => Promise<Pending | null>,
): Promise<void> {
  running.abort();
  const { signal } = (running = new AbortController());
  useImport.setState({ reading: name, offer: null });
  const pending = await work(signal).catch((error: unknown) => ({
    name,
    problem: { message: messageOf(error) },
  }));
  if (signal.aborted) return;
  useImport.setState({ reading: null, pending });
}

async function readTable(source: Source, signal: AbortSignal): Promise<Pending | null> {
  const { survey, problem, table, outlines, sheets } = await runTask(
    "importSurvey",
    source,
    signal,
  );
  signal.throwIfAborted();
  const { name } = source.options;
  // Outlines wait while their file's points are in question, since they share its frame.
  if (outlines && (survey ?? !table))
    useImport.setState({ offer: { name, outlines, hasPoints: !!survey } });
  if (!survey && outlines && !table) return null;
  if (!survey) return { name, problem, source, table, sheets };
  useImport.setState({ opened: { survey, source, table, sheets } });
  showSurvey(survey);
  dismissNotice(LINK_NOTICE);
  return null;
}

async function readDocument({ input, options }: Source, signal: AbortSignal): Promise<null> {
  const request = { file: input, name: options.name };
  const parts = await runTask("openDocument", request, signal);
  signal.throwIfAborted();
  if (!parts.survey && !parts.plan && !parts.picture) {
    const message = `${options.name} holds no survey. A scenario’s file opens with Open file, under My scenarios.`;
    throw new ClutterscopeError("bad-input", message);
  }
  showParts({ ...parts, view: "site" });
  const how = parts.scenario ? "with its own scenario" : "as the plan of this site";
  const title = `${options.name} is open, ${how}. The browser’s Back button undoes this.`;
  showNotice({ topic: LINK_NOTICE, tone: "info", title });
  return null;
}

/** JSON opens with a brace, after any byte-order mark, spaces, or zero halves of UTF-16. */
function isDocument({ input, options }: Source): boolean {
  const start = input.slice(0, 200);
  const text = typeof start === "string" ? start : String.fromCharCode(...start);
  if (formatOf(input) !== "table") return false;
  return /\.json$/i.test(options.name) || /^[\s\0\xef\xbb\xbf\xfe\xff]*\{/.test(text);
}

function read(source: Source, signal: AbortSignal): Promise<Pending | null> {
  return isDocument(source) ? readDocument(source, signal) : readTable(source, signal);
}

export function openFile(file: File): void {
  void attempt(file.name, async (signal) => {
    const input = await readFileBytes(file, checkSurveySize);
    return read({ input, options: { name: file.name } }, signal);
  });
}

export function openText(input: string): void {
  const name = "Pasted survey";
  void attempt(name, (signal) => read({ input, options: { name } }, signal));
}

export function readAgain({ input, options }: Source, changes: SurveyOptions): void {
  const source = { input, options: { ...options, ...changes } };
  void attempt(options.name, (signal) => readTable(source, signal));
}

/** Another sheet has other columns, so what was chosen for this one is dropped. */
export function readSheet({ input, options: { name } }: Source, sheet: string): void {
  readAgain({ input, options: { name } }, { sheet });
}

/** Shows the columns of the open survey, with any `changes` proposed. */
export function reviewColumns(changes?: Partial<ChosenColumns>): void {
  const { opened } = useImport.getState();
  if (!opened) return;
  const { survey, source, sheets } = opened;
  const table = opened.table && { ...opened.table, chosen: { ...opened.table.chosen, ...changes } };
  useImport.setState({ pending: { name: survey.name, source, table, sheets } });
}
