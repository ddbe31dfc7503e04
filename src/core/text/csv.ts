export type CsvCell = number | string | null | undefined;

/** A spreadsheet would run a cell that starts like this as a formula. */
const LIKE_A_FORMULA = /^(\s*[=+\-@]|[\t\r])/;
/** Some spreadsheets split at a semicolon or a tab as well. */
const NEEDS_QUOTES = /[",;\t\r\n]/;

function written(cell: CsvCell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  const text = LIKE_A_FORMULA.test(cell) ? `'${cell}` : cell;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A line for each row. Numbers keep every digit, and text stays text in a spreadsheet. */
export function toCsv(rows: readonly (readonly CsvCell[])[]): string {
  return rows.map((row) => `${row.map(written).join(",")}\n`).join("");
}
