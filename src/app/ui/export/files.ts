import { headingWithUnit } from "../../../core/studies/figures/csv.ts";
import { toCsv } from "../../../core/text/csv.ts";
import { withResolution } from "./png-resolution.ts";
import { standaloneSvg } from "./standalone.tsx";
import type { Cell, Drawing, Table } from "./types.ts";

/** A drawing's pixel is 1/96 inch, so this gives 384 dots an inch. */
const PNG_SCALE = 4;
const CSS_DPI = 96;
/** Phones refuse a canvas of much more. */
const MOST_PIXELS = 16e6;
const LONGEST_NAME = 80;

/** Letters, digits and hyphens alone, which every file system takes. */
export function fileName(title: string, extension: string): string {
  const words = `clutterscope ${title}`
    .toLowerCase()
    .replace(/[_'’]/g, "")
    .match(/[\p{L}\p{N}]+/gu);
  return `${[...(words ?? [])].join("-").slice(0, LONGEST_NAME)}.${extension}`;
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
  const image = new Image();
  image.src = URL.createObjectURL(await svgFile(drawing, title));
  try {
    await image.decode();
    const scale = Math.min(PNG_SCALE, Math.sqrt(MOST_PIXELS / (image.width * image.height)));
    const [width, height] = [Math.round(image.width * scale), Math.round(image.height * scale)];
    const canvas = new OffscreenCanvas(width, height);
    canvas.getContext("2d")?.drawImage(image, 0, 0, width, height);
    return withResolution(await canvas.convertToBlob(), CSS_DPI * scale);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
