import { FileImage, FileSpreadsheet, PenTool, Table2 } from "lucide-react";
import { use, useEffect, useRef, useState } from "react";
import { messageOf } from "../../../core/errors.ts";
import { headingWithUnit } from "../../../core/studies/figures/csv.ts";
import { toCsv } from "../../../core/text/csv.ts";
import { statusOf, StatusScope, type StatusStore } from "../../jobs/status.ts";
import { downloadBlob } from "../../ui/download.ts";
import { Notice } from "../../ui/notice.tsx";
import { DataDialog } from "./data-dialog.tsx";
import { pngOf } from "./png.ts";
import { standaloneSvg } from "./standalone.tsx";
import type { Cell, Drawing, Exportable, Table } from "./types.ts";
import type { Picture } from "./use-exportable.ts";

const MAX_NAME_LENGTH = 80;

/** A question invites a reader of the page, but does not say what a file holds. */
function titleOf(heading: string, { name, subject }: Exportable): string {
  const lead = heading.includes("?") ? (subject ?? heading) : heading;
  return [lead, name].filter(Boolean).join(" · ");
}

/** Letters, digits and hyphens alone, which every file system takes. */
function fileName(title: string, extension: string): string {
  const words = `clutterscope ${title}`
    .toLowerCase()
    .replace(/[_'’]/g, "")
    .match(/[\p{L}\p{N}]+/gu);
  return `${[...(words ?? [])].join("-").slice(0, MAX_NAME_LENGTH)}.${extension}`;
}

/** Our own words get ordinary spaces, so that a script can match them as they read. */
function csvCell(cell: Cell) {
  return cell !== null && typeof cell === "object" ? cell.words.replace(/\s/g, " ") : cell;
}

function csvFile({ columns, rows }: Table): Blob {
  const header = columns.map(({ name, unit }) => (unit ? headingWithUnit(name, unit) : name));
  const text = toCsv([header, ...rows.map((row) => row.map(csvCell))]);
  // Without this mark Excel reads the file in a local code page.
  const mark = /\P{ASCII}/u.test(text) ? "\ufeff" : "";
  return new Blob([mark, text], { type: "text/csv;charset=utf-8" });
}

async function svgFile(drawing: Drawing, title: string): Promise<Blob> {
  return new Blob([await standaloneSvg(drawing, title)], { type: "image/svg+xml" });
}

async function pngFile(drawing: Drawing, title: string): Promise<Blob> {
  return pngOf(await svgFile(drawing, title));
}

const CHOICES = [
  { format: "svg", label: "SVG", hint: "for a paper", Icon: PenTool },
  { format: "png", label: "PNG", hint: "for print or slides", Icon: FileImage },
  { format: "csv", label: "CSV", hint: "for a spreadsheet", Icon: FileSpreadsheet },
  { format: "table", label: "Show the data", hint: "", Icon: Table2 },
] as const;

type Format = (typeof CHOICES)[number]["format"];

function offers({ svg, png, table }: Exportable, format: Format): boolean {
  return { svg, png: png ?? svg, csv: table, table }[format] !== undefined;
}

/** A figure that is stale for this long with no work under way will stay so. */
const MAX_IDLE_MS = 1500;

/** Resolves to true at the store's next report, or to false once `timeoutMs` has passed. */
function nextReport(store: StatusStore, timeoutMs?: number): Promise<boolean> {
  return new Promise((resolve) => {
    const unsubscribe = store.subscribe(() => {
      unsubscribe();
      resolve(true);
    });
    if (timeoutMs !== undefined) setTimeout(resolve, timeoutMs, false);
  });
}

/** The picture once its numbers are complete and belong to the present settings. */
async function whenCurrent(
  picture: Picture,
  store: StatusStore | null,
  { signal, onWait }: { signal: AbortSignal; onWait: (idle: boolean) => void },
): Promise<Exportable> {
  let deadline: number | undefined;
  for (;;) {
    signal.throwIfAborted();
    const exportable = picture.current();
    if (!store || exportable.live) return exportable;

    const { busy, stale, error } = statusOf(store);
    if (!busy && error !== undefined) throw new Error("This figure could not be computed.");
    if (!busy && !stale && !exportable.stale) return exportable;

    onWait(!busy && deadline === undefined);
    deadline = busy ? undefined : (deadline ?? performance.now() + MAX_IDLE_MS);
    if (!(await nextReport(store, deadline && deadline - performance.now())))
      throw new Error("This figure is out of date. Run it again first.");
  }
}

async function fileOf({ svg, png, table }: Exportable, format: Format, title: string) {
  const picture = png ?? svg;
  if (format === "svg" && svg) return svgFile(await svg(), title);
  if (format === "png" && picture) return pngFile(await picture(), title);
  if (format === "csv" && table) return csvFile(await table());
  throw new Error("This figure has changed. Open the menu again.");
}

interface SaveChoicesProps {
  pictures: readonly Picture[];
  /** The open popover. Closing it gives up whatever is still awaited. */
  menu: HTMLElement;
  cardTitle: string;
}

export function SaveChoices({ pictures, menu, cardTitle }: SaveChoicesProps) {
  const status = use(StatusScope);
  const [waiting, setWaiting] = useState(false);
  const [problem, setProblem] = useState<string>();
  const [shown, setShown] = useState<{ title: string; table: Table }>();
  const request = useRef<AbortController>(null);
  useEffect(() => () => request.current?.abort(), []);

  function onWait(idle: boolean): void {
    setWaiting(true);
    // A card off the screen pauses its jobs, so it has to come back to catch up.
    if (idle) menu.closest("section")?.scrollIntoView({ block: "nearest" });
  }

  async function choose(picture: Picture, format: Format): Promise<void> {
    request.current?.abort();
    request.current = new AbortController();
    const { signal } = request.current;
    setProblem(undefined);
    try {
      const exportable = await whenCurrent(picture, status, { signal, onWait });
      const title = titleOf(cardTitle, exportable);
      if (format === "table" && exportable.table) {
        setShown({ title, table: await exportable.table() });
      } else {
        downloadBlob(fileName(title, format), await fileOf(exportable, format, title));
        menu.hidePopover();
      }
    } catch (error) {
      if (signal.aborted) return;
      setProblem(messageOf(error));
    }
    setWaiting(false);
  }

  return (
    <>
      {pictures.map((picture, index) => {
        const exportable = picture.current();
        const name = pictures.length > 1 ? (exportable.name ?? `Chart ${index + 1}`) : undefined;
        return (
          <div key={index} role="group" aria-label={name}>
            {name && <p className="px-2 pt-1.5 pb-0.5 text-xs font-semibold text-muted">{name}</p>}
            {CHOICES.filter(({ format }) => offers(exportable, format)).map(({ Icon, ...each }) => (
              <button
                key={each.format}
                type="button"
                onClick={() => void choose(picture, each.format)}
                className="flex h-9 w-full items-center gap-2 rounded-lg px-2 font-medium -outline-offset-2 hover:bg-sunken"
              >
                <Icon aria-hidden size={16} className="text-muted" />
                {each.label}{" "}
                <span className="ml-auto text-xs font-normal text-muted">{each.hint}</span>
              </button>
            ))}
          </div>
        );
      })}
      {waiting && <Notice tone="info">Waiting for the figure to be complete…</Notice>}
      {problem !== undefined && <Notice tone="error">{problem}</Notice>}
      {shown && <DataDialog {...shown} onClose={() => menu.hidePopover()} />}
    </>
  );
}
