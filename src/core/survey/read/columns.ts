import { ClutterscopeError } from "../../errors.ts";
import { quote } from "../../scenario/check-value.ts";
import { holdsPoint } from "./header.ts";
import { type Heading, POLAR_PAIR, readHeading } from "./headings.ts";
import { countNumbers, countsRows, isMissing, readNumber, risesInWholeNumbers } from "./numbers.ts";
import type { ColumnChoice, SurveyOptions } from "./options.ts";
import { countPositions, namedPairs, widerPlotPair } from "./pairs.ts";
import { isSpaced } from "./rows.ts";
import { columnLabels, sampleOf, type Table } from "./table.ts";

/** Columns counted from 0. With a `doubt`, they are a suggestion that the user must confirm. */
export interface Columns {
  x?: number;
  y?: number;
  rcs?: number;
  doubt?: string;
  notes: string[];
}

/** The names that programs give to columns which have none. */
const PLACEHOLDER = /^(?:\p{L}|col|column|field|var|unnamed)? ?\d*$/u;
const MIN_ROWS_TO_COUNT = 4;
/** An unnamed third column that is mostly above this could as well be heights or diameters. */
const MAX_USUAL_RCS_M2 = 2;

export function headingsOf({ header, width }: Table): Heading[] {
  return Array.from({ length: width }, (_, column) => readHeading(header?.[column] ?? ""));
}

function listColumns(table: Table): string {
  const labels = columnLabels(table);
  const listed = labels.map((label, at) => `${at + 1} ${quote(label)}`);
  if (!table.header) return `It has ${table.width} columns, and no header.`;
  return `Its columns are ${listed.join(", ")}.`;
}

export function nameColumns(table: Table, ...columns: number[]): string {
  const labels = columnLabels(table);
  return columns.map((column) => quote(labels[column])).join(" and ");
}

export function findChosen(table: Table, choice: ColumnChoice, key: string): number {
  const labels = columnLabels(table);
  const wanted = String(choice).trim();
  const tests: ((label: string, column: number) => boolean)[] = [
    (_, column) => String(column + 1) === wanted,
    (label) => label === wanted,
    (label) => label.toLowerCase() === wanted.toLowerCase(),
    (label) => wanted !== "" && readHeading(label).name === wanted.toLowerCase(),
  ];
  const matches = tests
    .map((test) => [...labels.keys()].filter((column) => test(labels[column]!, column)))
    .find((columns) => columns.length > 0);
  if (matches?.length === 1) return matches[0]!;
  const problem = `has ${matches ? "more than one" : "no"} column ${quote(choice)} to read as ${key}`;
  throw new ClutterscopeError("bad-value", `${table.name} ${problem}. ${listColumns(table)}`, key);
}

function numericColumns(table: Table): number[] {
  const points = table.sample.filter(holdsPoint);
  return [...Array(table.width).keys()].filter((column) => {
    const filled = points.map((row) => row.cells[column] ?? "").filter((cell) => !isMissing(cell));
    return countNumbers(filled) * 2 > filled.length;
  });
}

function looksLikeRcs(cells: string[]): boolean {
  const values = cells.flatMap((cell) => readNumber(cell)?.value ?? []);
  const usual = values.filter((value) => value > 0 && value <= MAX_USUAL_RCS_M2);
  return values.every((value) => value >= 0) && usual.length * 2 > values.length;
}

/** Where no header names x and y, their order must. */
function columnsByOrder(table: Table, headings: Heading[], options: SurveyOptions): Columns {
  if (table.positionColumns) {
    const [x, y] = table.positionColumns;
    return { x, y, notes: [] };
  }
  let numeric = numericColumns(table).filter((column) => !headings[column]!.isOther);
  const first = sampleOf(table, numeric[0] ?? 0);
  const isNumbered = numeric.length > 2 && first.length >= MIN_ROWS_TO_COUNT && countsRows(first);
  if (isNumbered) numeric = numeric.slice(1);
  const [x, y, third] = numeric;
  const doubt = "does not say which columns are x and y";
  if (x === undefined || y === undefined) return { x, doubt, notes: [] };

  const read = `Columns ${x + 1} and ${y + 1} were read as x and y`;
  if (third === undefined) {
    const pair = [headings[x]!, headings[y]!];
    const namesOtherThings = table.width > 2 && !pair.every(({ name }) => PLACEHOLDER.test(name));
    if (namesOtherThings) return { doubt, notes: [] };
    if (pair.some(({ place }) => place)) return { x, y, doubt, notes: [] };
    const isPlain = !table.header && table.width === 2;
    const hint = isNumbered ? " A total station often lists north first: if so, swap them." : "";
    return { x, y, notes: isPlain ? [] : [`${read}, as no header names them.${hint}`] };
  }
  const mayBeIdentifiers = !isNumbered && risesInWholeNumbers(first);
  if (table.header || numeric.length > 3 || mayBeIdentifiers) return { x, y, doubt, notes: [] };
  if (options.rcs !== undefined) return { x, y, notes: [] };
  if (options.rcsUnits === undefined && !looksLikeRcs(sampleOf(table, third))) {
    const thirdDoubt = `does not say which columns are x and y, or whether column ${third + 1} is an RCS`;
    return { x, y, doubt: thirdDoubt, notes: [] };
  }
  return { x, y, rcs: third, notes: [`${read}, and ${third + 1} as RCS, as there is no header.`] };
}

function columnsByFile(table: Table, headings: Heading[], options: SurveyOptions): Columns {
  if (table.geometry) return { x: 0, y: 1, notes: [] };
  const pairs = namedPairs(table, headings).sort(
    (a, b) => Number(a.kind === POLAR_PAIR) - Number(b.kind === POLAR_PAIR),
  );
  const [likeliest] = pairs;
  if (!likeliest) return columnsByOrder(table, headings, options);
  // A pair that is blank, or that places the plot and not the point, gives way to a fuller one.
  const counts = pairs.map((pair) => countPositions(table, pair));
  const fullest = Math.max(...counts);
  const full = pairs.find((_, at) => counts[at]! * 2 > fullest) ?? likeliest;
  const best = (full.kind === 0 ? widerPlotPair(table, pairs, full) : undefined) ?? full;
  const { x, y } = best;
  if (best.isContested) {
    return { x, y, doubt: "has more than one column that could be x or y", notes: [] };
  }
  const hasSpareNames = table.sample.every((row) => row.cells.length < table.width);
  if (isSpaced(table.delimiter) && hasSpareNames && Math.max(x, y) > 1) {
    return { doubt: "has more words in its header than numbers in its rows", notes: [] };
  }
  const read = `The columns ${nameColumns(table, x, y)} were read`;
  if (full !== likeliest) {
    const passedOver = nameColumns(table, likeliest.x, likeliest.y);
    return { x, y, notes: [`${read}, as ${passedOver} give far fewer different positions.`] };
  }
  if (best.kind === POLAR_PAIR) return { x, y, notes: [] };
  const hasRivals = headings.some(
    ({ place }, at) => place?.isExact && place.pair !== POLAR_PAIR && at !== x && at !== y,
  );
  return { x, y, notes: hasRivals || !headings[x]!.place!.isExact ? [`${read} as x and y.`] : [] };
}

/** The columns that the options name, and for the rest, those that the file does. */
export function chooseColumns(table: Table, options: SurveyOptions): Columns {
  const headings = headingsOf(table);
  const [x, y, rcs] = (["x", "y", "rcs"] as const).map((key) => {
    const choice = options[key] ?? undefined;
    return choice === undefined ? undefined : findChosen(table, choice, key);
  });
  const isSettled = x !== undefined && y !== undefined;
  const found: Columns = isSettled ? { notes: [] } : columnsByFile(table, headings, options);
  const columns = { ...found, x: x ?? found.x, y: y ?? found.y, rcs };
  if ((x ?? y) !== undefined) columns.notes = [];

  if (options.rcs === undefined) {
    const isFree = (column: number) => column !== columns.x && column !== columns.y;
    const named = [...headings.keys()].filter((at) => headings[at]!.isRcs && isFree(at));
    columns.rcs = named[0] ?? found.rcs;
    if (named.length > 1) columns.doubt ??= "has more than one column that could be the RCS";
  }
  const used = [columns.x, columns.y, columns.rcs].filter((column) => column !== undefined);
  if (new Set(used).size < used.length)
    columns.doubt ??= "needs different columns for x, y and RCS";
  if (columns.doubt)
    columns.doubt = `${table.name} ${columns.doubt}. ${listColumns(table)} Choose the columns.`;
  return columns;
}
