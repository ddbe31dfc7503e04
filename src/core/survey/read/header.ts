import { isUnitAlone, namesBothAxes } from "./headings.ts";
import { countNumbers, isMissing, isNumber, risesInWholeNumbers } from "./numbers.ts";
import { readPosition } from "./position-cell.ts";
import { type Delimiter, isSpaced, type Row } from "./rows.ts";

/** The top of a table: what comes before its points, and the first of them. */
export interface TableTop {
  /** One name a column, with any row of units folded in. Null if the file has no header. */
  header: string[] | null;
  /** The header's row as it was written, so that it is known if it comes again. */
  headerCells: string[] | null;
  /** The title and comments above the table. */
  preamble: string;
  sample: Row[];
}

export function holdsPoint(row: Row): boolean {
  if (row.isComment) return false;
  if (countNumbers(row.cells) >= 2) return true;
  // A bare pair that fills its line is two cells, under another delimiter.
  const isCell = row.cells.length > 1 || row.startsQuoted;
  return row.cells.map(readPosition).some((position) => position && (isCell || position.isXFirst));
}

/** The commonest number of cells in the rows that hold a point, and how many rows have it. */
export function usualWidth(rows: readonly Row[]): { width: number; rowCount: number } {
  const counts = new Map<number, number>();
  let usual = { width: 0, rowCount: 0 };
  for (const { cells } of rows.filter(holdsPoint)) {
    const rowCount = (counts.get(cells.length) ?? 0) + 1;
    counts.set(cells.length, rowCount);
    if (rowCount >= usual.rowCount) usual = { width: cells.length, rowCount };
  }
  return usual;
}

/** Splitting at spaces parts `X (m)` and `x in feet`, which this joins again. */
function rejoin(cells: readonly string[]): string[] {
  const joined: string[] = [];
  for (const cell of cells) {
    const inBrackets = /[([][^)\]]*$/.test(joined.at(-1)?.slice(-80) ?? "");
    const continues = inBrackets || /^[([/]|^coord(?:inate)?s?$/i.test(cell) || isUnitAlone(cell);
    joined.push(continues && joined.length > 0 ? `${joined.pop()!} ${cell}` : cell);
  }
  return joined;
}

/** R leaves its column of row names out of the header. */
function hasRowNames(sample: readonly Row[], headerWidth: number): boolean {
  const points = sample.filter(holdsPoint);
  if (usualWidth(points).width !== headerWidth + 1) return false;
  const names = points.map((row) => row.cells[0]!);
  if (new Set(names).size < names.length) return false;
  if (risesInWholeNumbers(names) && Number(names[0]) <= 1) return true;
  const isName = (name: string, row: number) =>
    !isNumber(name) || (points[row]!.startsQuoted && /^\d+$/.test(name));
  return names.every(isName);
}

/** The last row that names x and y above the points. Numbers in a title do not end the search. */
function findNamedHeader(rows: Row[], width: number, namesIn: (row: Row) => string[]): number {
  let found = -1;
  for (const [index, row] of rows.entries()) {
    if (holdsPoint(row)) {
      const isWhollyNumbers = row.cells.length === width && row.cells.every(isNumber);
      if (found >= 0 || isWhollyNumbers) break;
    } else if (namesBothAxes(namesIn(row))) {
      const surplus = namesIn(row).length - width;
      const fits = !row.isComment || (surplus <= 0 && surplus >= -1);
      const outranked = found >= 0 && !rows[found]!.isComment && row.isComment;
      if (fits && !outranked) found = index;
    }
  }
  return found;
}

/** Without a header that names x and y: where the rows start, counting damaged ones. */
function findFirstRow(rows: Row[], width: number): number {
  const isDamaged = ({ cells }: Row) =>
    cells.every(isMissing) ||
    isNumber(cells[0]!) ||
    (cells.length === width && cells.some(isNumber));
  const startsTable = (row: Row) =>
    holdsPoint(row) && (row.cells.length === width || isNumber(row.cells[0]!));
  let first = rows.findIndex(startsTable);
  if (first < 0) return rows.length;
  for (let above = first - 1; above >= 0; above--) {
    if (rows[above]!.isComment) continue;
    if (!isDamaged(rows[above]!)) break;
    first = above;
  }
  return first;
}

function isUnitsRow(row: Row | undefined): row is Row {
  if (!row || countNumbers(row.cells) > 0) return false;
  const units = row.cells.filter(isUnitAlone).length;
  const blanks = row.cells.filter((cell) => /^[([]?[-–]?[)\]]?$/.test(cell)).length;
  return units >= 2 || (units === 1 && units + blanks === row.cells.length);
}

export function readTableTop(rows: Row[], delimiter: Delimiter): TableTop {
  const { width } = usualWidth(rows);
  const namesIn = ({ cells }: Row) =>
    isSpaced(delimiter) && cells.length !== width ? rejoin(cells) : cells;
  const textOf = (above: Row[]) => above.flatMap((row) => row.cells).join(" ");

  let headerAt = findNamedHeader(rows, width, namesIn);
  if (headerAt < 0) {
    const first = findFirstRow(rows, width);
    const above = rows.slice(0, first).filter((row) => !row.isComment);
    const candidate = above.at(above.length > 1 && isUnitsRow(above.at(-1)) ? -2 : -1);
    const names = candidate ? namesIn(candidate).length : 0;
    const isProse = isSpaced(delimiter) && names > width;
    if (!candidate || names < Math.max(width === 1 ? 1 : 2, width - 1) || isProse) {
      const sample = rows.slice(first).filter((row) => !row.isComment);
      return { header: null, headerCells: null, preamble: textOf(rows.slice(0, first)), sample };
    }
    headerAt = rows.indexOf(candidate);
  }

  const headerRow = rows[headerAt]!;
  const sample = rows.slice(headerAt + 1).filter((row) => !row.isComment);
  let header = namesIn(headerRow);
  const [next] = sample;
  if (isUnitsRow(next) && (!isSpaced(delimiter) || next.cells.length === header.length)) {
    header = header.map((name, column) => `${name} ${next.cells[column] ?? ""}`.trim());
    sample.shift();
  }
  if (hasRowNames(sample, header.length)) header = ["", ...header];
  const preamble = textOf(rows.slice(0, headerAt));
  return { header, headerCells: headerRow.cells, preamble, sample };
}
