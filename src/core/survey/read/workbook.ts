import { strFromU8, strToU8, type Unzipped, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { ClutterscopeError } from "../../errors.ts";
import { quote } from "../../scenario/check-value.ts";
import { MAX_SHEET_CELLS } from "../survey.ts";
import { holdsPoint, readTableTop, usualWidth } from "./header.ts";
import { cellOf } from "./numbers.ts";
import type { ColumnChoice } from "./options.ts";
import { plainRow, type Row } from "./rows.ts";
import { SAVE_AS_CSV } from "./survey-text.ts";
import { openTable as openText, SAMPLE_ROWS, type Source, type Table } from "./table.ts";

interface Sheet {
  name: string;
  rows: Row[];
}

const FILLED_CELL = /<(?:\w+:)?c [^<>]*?\br="([A-Z]+)(\d+)"[^<>]*(?<!\/)>/g;

/** The reader fills in every blank up to the last cell, so one far corner could take gigabytes. */
function checkExtent(xml: string, name: string): void {
  let [width, height] = [0, 0];
  for (const [, letters = "", row] of xml.matchAll(FILLED_CELL)) {
    const column = Array.from(letters).reduce(
      (sum, letter) => 26 * sum + letter.charCodeAt(0) - 64,
      0,
    );
    width = Math.max(width, column);
    height = Math.max(height, Number(row));
  }
  if (width * height <= MAX_SHEET_CELLS) return;
  const message = `${name} has a sheet that spans more than the limit of ${MAX_SHEET_CELLS.toLocaleString("en")} cells. Copy the survey to a new workbook.`;
  throw new ClutterscopeError("too-large", message);
}

async function readSheets(files: Unzipped, name: string): Promise<Sheet[]> {
  for (const path of Object.keys(files).filter((each) => /worksheets\/[^/]+\.xml$/.test(each))) {
    const xml = strFromU8(files[path]!);
    checkExtent(xml, name);
    // The reader takes an error such as #DIV/0! for a blank. As text, it makes a bad row.
    files[path] = strToU8(xml.replace(/(<(?:\w+:)?c [^<>]*?\bt=)"e"/g, '$1"str"'));
  }
  try {
    // Given parts that are not compressed, the reader unpacks nothing unchecked and starts no worker.
    const sheets = await readXlsxFile(zipSync(files, { level: 0 }).slice().buffer);
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data
        .map((values, index) => plainRow(index + 1, values.map(cellOf)))
        .filter(({ cells }) => cells.length > 0),
    }));
  } catch {
    throw new ClutterscopeError(
      "bad-input",
      `${name} is a workbook that cannot be read. ${SAVE_AS_CSV}`,
    );
  }
}

/** Leaves out the blank columns to the left of a table, which would count as its first. */
function withoutMargin(rows: Row[]): Row[] {
  const startOf = ({ cells }: Row) => cells.findIndex((cell) => cell !== "");
  const margin = rows.reduce((least, row) => Math.min(least, startOf(row)), Infinity);
  return margin === 0 ? rows : rows.map((row) => ({ ...row, cells: row.cells.slice(margin) }));
}

/** Undefined if the sheet holds no points. */
function tableOf(sheet: Sheet, name: string): Table | undefined {
  const rows = withoutMargin(sheet.rows);
  const top = readTableTop(rows.slice(0, SAMPLE_ROWS), "\t");
  if (!top.sample.some(holdsPoint)) return packedTableOf(rows, name);
  const body = rows.filter(({ line }) => line >= top.sample[0]!.line);
  return {
    ...top,
    name,
    rowName: "row",
    width: top.header?.length ?? usualWidth(top.sample).width,
    rows: () => body,
    countRows: () => body.length,
  };
}

/** A spreadsheet that opens a CSV file with the wrong delimiter puts each line in one cell. */
function packedTableOf(rows: Row[], name: string): Table | undefined {
  if (rows.some(({ cells }) => cells.length > 1)) return undefined;
  const lines: string[] = [];
  for (const { line, cells } of rows) lines[line - 1] = cells[0]!.replace(/[\r\n]/g, " ");
  try {
    const table = openText(lines.join("\n"), name);
    return table.sample.some(holdsPoint) ? { ...table, rowName: "row" } : undefined;
  } catch (error) {
    if (error instanceof ClutterscopeError) return undefined;
    throw error;
  }
}

function findSheet(names: string[], choice: ColumnChoice): number {
  const wanted = String(choice).trim().toLowerCase();
  const named = names.findIndex((name) => name.trim().toLowerCase() === wanted);
  if (typeof choice === "string" && named >= 0) return named;
  return names.findIndex((_, index) => String(index + 1) === wanted);
}

/** The chosen sheet of a workbook, or the only one that holds points. */
export async function openWorkbook(
  files: Unzipped,
  name: string,
  choice?: ColumnChoice,
): Promise<Source> {
  const sheets = await readSheets(files, name);
  const names = sheets.map((sheet) => sheet.name);
  const tables = sheets.map((sheet) => tableOf(sheet, name));
  const filled = [...tables.keys()].filter((index) => tables[index]);
  const only = filled.length === 1 ? filled[0]! : -1;
  const index = choice === undefined ? only : findSheet(names, choice);

  function openTable(): Table {
    const table = tables[index];
    const notes = sheets.length > 1 ? [`The sheet ${quote(names[index])} was read.`] : [];
    if (table) return { ...table, notes };
    if (filled.length === 0) {
      const message = `${name} has no points on any sheet. Each needs a row with two numbers, x and y.`;
      throw new ClutterscopeError("bad-input", message);
    }
    let problem = "has numbers on more than one sheet";
    if (index >= 0) problem = `has no points on the sheet ${quote(names[index])}`;
    else if (choice !== undefined) problem = `has no sheet ${quote(choice)}`;
    const listed = names.map((each, at) => `${at + 1} ${quote(each)}`).join(", ");
    const message = `${name} ${problem}. Its sheets are ${listed}. Choose the sheet.`;
    throw new ClutterscopeError("bad-value", message, "sheet");
  }

  return { openTable, sheets: { names, chosen: names[index] } };
}
