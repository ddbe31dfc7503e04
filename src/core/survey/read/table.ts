import { ClutterscopeError } from "../../errors.ts";
import { holdsPoint, readTableTop, type TableTop, usualWidth } from "./header.ts";
import { namesBothAxes } from "./headings.ts";
import type { Outline, Sheets } from "./options.ts";
import { readPosition } from "./position-cell.ts";
import { countFilledLines, type Delimiter, DELIMITERS, type Row, rowsOf } from "./rows.ts";
import { surveyText } from "./survey-text.ts";

/** A table whose first rows are known. What is done with it does not depend on its file's format. */
export interface Table extends TableTop {
  name: string;
  /** Only in a table of text, where it hints at the decimal mark and at how cells can slip. */
  delimiter?: Delimiter;
  width: number;
  /** What messages call a row, if not a line. */
  rowName?: string;
  /** What the file's reader did or left out. */
  notes?: string[];
  /** Given where the first two columns are a map's own positions. A `doubt` is of their units. */
  geometry?: { doubt?: string };
  /** The two columns that were made from a column of whole positions. */
  positionColumns?: [number, number];
  /** Every row, from the first of the sample on. */
  rows(): Iterable<Row>;
  /** No fewer than the rows that hold points. It may stop counting above a limit. */
  countRows(stopAbove: number): number;
}

/** An opened file. What it offers beside its table is known even if it has no table to give. */
export interface Source {
  openTable(): Table;
  outlines?: Outline[];
  sheets?: Sheets;
}

export const SAMPLE_ROWS = 200;
const SAMPLE_CHARACTERS = 500_000;
const EXCEL_HINT = /^"?sep=([\t;|,])"?[\t;|, ]*(?=\n)/i;

/** What is left in a cell when `1,5 2,5` is split at commas, or `1, 2` at spaces. */
const WRONG_CUT = /\d\s+[-−\d]|^,|,$/;

function firstRows(text: string, delimiter: Delimiter): Row[] {
  const rows: Row[] = [];
  let filled = 0;
  const cut =
    text.length > SAMPLE_CHARACTERS ? text.lastIndexOf("\n", SAMPLE_CHARACTERS) : undefined;
  for (const row of rowsOf(text.slice(0, cut === -1 ? 0 : cut), delimiter)) {
    // Of a long run of comments, only the last could be the header.
    if (rows.length > SAMPLE_ROWS && row.isComment && rows.at(-1)!.isComment) rows.pop();
    rows.push(row);
    if (!row.isComment && ++filled === SAMPLE_ROWS) break;
  }
  return rows;
}

/** How well a delimiter explains the file, as scores in falling order of weight. */
function scoresOf({ header, sample }: TableTop, delimiter: Delimiter): number[] {
  const points = sample.filter(holdsPoint);
  const { width, rowCount } = usualWidth(points);
  const isNamed = header !== null && namesBothAxes(header);
  const isSure = ["\t", ";", "|"].includes(delimiter);
  const isWrongCut = (cell: string) => WRONG_CUT.test(cell) && !readPosition(cell);
  const wrongCuts = points.filter((row) => row.cells.some(isWrongCut));
  // Blank cells keep their places between sure delimiters, so rows that fit the header all count.
  const fitting = points.filter((row) => row.cells.length <= (header?.length ?? 0));
  const hasLinedUpTabs = delimiter === "\t" && header?.slice(1).includes("");
  const rowsExplained = isSure && !hasLinedUpTabs ? Math.max(rowCount, fitting.length) : rowCount;
  return [
    Number(isNamed && points.length > 0),
    Number(isNamed),
    rowsExplained,
    isSure ? 0 : -wrongCuts.length,
    Number(isSure || header?.length === width),
  ];
}

function beats(scores: number[], others: number[]): boolean {
  const differing = scores.findIndex((score, index) => score !== others[index]);
  return differing >= 0 && scores[differing]! > others[differing]!;
}

/** Finds a survey file's delimiter and header. */
export function openTable(input: Uint8Array | string, name: string): Table {
  const whole = surveyText(input, name);
  const hinted = EXCEL_HINT.exec(whole)?.[1] as Delimiter | undefined;
  const text = hinted ? whole.replace(EXCEL_HINT, "") : whole;

  const { top, delimiter } = (hinted ? [hinted] : DELIMITERS)
    .map((delimiter) => {
      const top = readTableTop(firstRows(text, delimiter), delimiter);
      return { top, delimiter, scores: scoresOf(top, delimiter) };
    })
    .reduce((best, next) => (beats(next.scores, best.scores) ? next : best));

  if (top.sample.length === 0) {
    const problem = top.header
      ? "has a header, but no points under it."
      : "has no points. Each needs a row with two numbers, x and y, such as 12.5,40.2.";
    throw new ClutterscopeError("bad-input", `${name} ${problem}`);
  }
  const width = top.header?.length ?? usualWidth(top.sample).width;
  const firstLine = top.sample[0]!.line;
  return {
    ...top,
    name,
    delimiter,
    width,
    *rows() {
      for (const row of rowsOf(text, delimiter)) if (row.line >= firstLine) yield row;
    },
    countRows: (stopAbove) => countFilledLines(text, firstLine, stopAbove),
  };
}

/** A column's cells in the first rows. Columns count from 0. */
export function sampleOf(table: Table, column: number): string[] {
  return table.sample.map((row) => row.cells[column] ?? "");
}

export function columnLabels({ header, width }: Table): string[] {
  return Array.from({ length: width }, (_, column) => {
    const label = header?.[column] ?? "";
    return label === "" ? `Column ${column + 1}` : label;
  });
}
