import { headingWithUnit } from "../../../core/studies/figures/csv.ts";
import { toCsv } from "../../../core/text/csv.ts";
import { pngOf } from "./png.ts";
import { standaloneSvg } from "./standalone.tsx";
import type { Cell, Drawing, Table } from "./types.ts";

const MAX_NAME_LENGTH = 80;

/** Letters, digits and hyphens alone, which every file system takes. */
export function fileName(title: string, extension: string): string {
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

export function csvFile({ columns, rows }: Table): Blob {
  const header = columns.map(({ name, unit }) => (unit ? headingWithUnit(name, unit) : name));
  const text = toCsv([header, ...rows.map((row) => row.map(csvCell))]);
  // Without this mark Excel reads the file in a local code page.
  const mark = /\P{ASCII}/u.test(text) ? "\ufeff" : "";
  return new Blob([mark, text], { type: "text/csv;charset=utf-8" });
}

export async function svgFile(drawing: Drawing, title: string): Promise<Blob> {
  return new Blob([await standaloneSvg(drawing, title)], { type: "image/svg+xml" });
}

export async function pngFile(drawing: Drawing, title: string): Promise<Blob> {
  return pngOf(await svgFile(drawing, title));
}
