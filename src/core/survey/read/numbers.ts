import { readTypedNumber } from "../../quantity/typed-number.ts";

export type DecimalMark = "." | ",";

const PLAIN = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i;
const MISSING = /^(?:|na|n\/a|n\.a\.|#n\/a|<na>|nan|null|none|\\n|[-–—.?]|--)$/i;
const UNIT_SUFFIX = /^(?:|[kcm]?m|ft|m\^?2|dbsm|°|°?[nsew])$/i;
const MAX_NUMBER_LENGTH = 64;

/** Single quotes, and the two ways in which a spreadsheet keeps a number as text. */
const WRAPPED = /^'([^']+)'?$|^="([^"]+)"$/;
const FORTRAN_EXPONENT = /(?<=\.\d*)d(?=[+-]\d+$)/i;
/** Surveyors write `512345 mE` and `5412345 mN`. */
const GRID_DIRECTION = /(?<=\d ?m) ?[EN]$/;

/** `1,234` and `1.234` are a thousand and more to some readers, and just over one to others. */
const THOUSANDS_OR_DECIMAL = /^(?:'|=")?[+\-−–]?[1-9]\d{0,2}([.,])\d{3}(?![\d.,e])/i;
const LAST_MARK = /([.,])\d+[^.,]*$/;

const MINUTES_AND_SECONDS =
  /^(-?)(\d{1,3}) ?[°º] ?([0-5]?\d(?:[.,]\d+)?) ?['′’] ?(?:([0-5]?\d(?:[.,]\d+)?) ?(?:["″”]|'')?)? ?([nsew]?)$/i;
const NO_DATA_CODE = /^(?:-9{3,}|9{4,})(?:[.,](?:0+|9+))?$/;

function readMinutesAndSeconds(cell: string): { value: number; suffix: string } | null {
  const match = MINUTES_AND_SECONDS.exec(cell.replaceAll(",", "."));
  if (!match) return null;
  const [, sign, degrees, minutes, seconds = 0, side = ""] = match;
  const size = Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600;
  return { value: sign ? -size : size, suffix: `°${side}` };
}

function bareNumber(cell: string): string {
  return cell.replace(WRAPPED, "$1$2").replace(FORTRAN_EXPONENT, "e").replace(GRID_DIRECTION, "");
}

/** A cell's number, with any unit that follows it. A lone point or comma is a decimal mark. */
export function readNumber(cell: string): { value: number; suffix: string } | null {
  if (cell.length > MAX_NUMBER_LENGTH) return null;
  if (PLAIN.test(cell)) return { value: Number(cell.replace(",", ".")), suffix: "" };
  if (!/\p{Nd}/u.test(cell)) return null;
  const angle = readMinutesAndSeconds(cell);
  if (angle) return angle;
  const typed = readTypedNumber(bareNumber(cell));
  if (typed.kind === "ambiguous") return readNumber(cell.normalize("NFKC").replace(",", "."));
  return typed.kind === "number" && UNIT_SUFFIX.test(typed.suffix) ? typed : null;
}

export function isNumber(cell: string): boolean {
  return readNumber(cell) !== null;
}

export function countNumbers(cells: readonly string[]): number {
  return cells.filter(isNumber).length;
}

export function isMissing(cell: string): boolean {
  return MISSING.test(cell);
}

/** Whether a cell is one of the codes, such as -9999, that instruments write for "unknown". */
export function isNoDataCode(cell: string): boolean {
  return NO_DATA_CODE.test(cell);
}

/** The mark in a cell such as `1,234`, which alone does not say what the mark means. */
export function doubtfulMark(cell: string): string | undefined {
  return THOUSANDS_OR_DECIMAL.exec(cell)?.[1];
}

/** The decimal marks that these cells use beyond doubt. */
export function decimalMarksIn(cells: readonly string[]): DecimalMark[] {
  const marks = new Set<DecimalMark>();
  for (const cell of cells) {
    if (!isNumber(cell) || doubtfulMark(cell)) continue;
    const mark = LAST_MARK.exec(cell)?.[1] as DecimalMark | undefined;
    if (!mark) continue;
    const groupsThousands = cell.indexOf(mark) !== cell.lastIndexOf(mark);
    const other = mark === "." ? "," : ".";
    marks.add(groupsThousands ? other : mark);
  }
  return [...marks];
}

/** Whether a column could be identifiers: whole numbers, each above the one before. */
export function risesInWholeNumbers(cells: readonly string[]): boolean {
  return cells.every(
    (cell, row) => /^\d+$/.test(cell) && Number(cell) > Number(cells[row - 1] ?? -1),
  );
}

/** Whether a column counts its rows, from 0 or 1. */
export function countsRows(cells: readonly string[]): boolean {
  return risesInWholeNumbers(cells) && Number(cells.at(-1)) <= cells.length;
}

/** A typed value as a cell. A number such as 1.234 gets an exponent, so that it is never thousands. */
export function cellOf(value: unknown): string {
  if (typeof value === "number") return doubtfulMark(String(value)) ? `${value}e0` : String(value);
  if (typeof value === "string") return value;
  if (typeof value === "boolean") return String(value);
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? "date" : `date ${value.toJSON().slice(0, 10)}`;
  return value === null || value === undefined ? "" : "(several values)";
}

/** A cell as its file shows it. */
export function shownCell(cell: string): string {
  return cell.replace(/(?<=^-?\d+\.\d{3})e0$/, "");
}
