import { ClutterscopeError } from "../../errors.ts";
import { quote } from "../../scenario/check-value.ts";
import { holdsPoint } from "./header.ts";
import { type Heading, PAIR_COUNT, readHeading } from "./headings.ts";
import { countNumbers, countsRows, isMissing, readNumber, risesInWholeNumbers } from "./numbers.ts";
import type { ColumnChoice, SurveyOptions } from "./options.ts";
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

const MAX_LISTED = 12;
const MIN_ROWS_TO_COUNT = 4;
/** An unnamed third column that is mostly above this could as well be heights or diameters. */
const MAX_USUAL_RCS_M2 = 2;

export function headingsOf({ header, width }: Table): Heading[] {
  return Array.from({ length: width }, (_, column) => readHeading(header?.[column] ?? ""));
}

function listColumns(table: Table): string {
  const labels = columnLabels(table);
  const listed = labels.slice(0, MAX_LISTED).map((label, at) => `${at + 1} ${quote(label)}`);
  if (!table.header) return `It has ${table.width} columns, and no header.`;
  return `Its columns are ${listed.join(", ")}${labels.length > MAX_LISTED ? " and more" : ""}.`;
}

function findChosen(table: Table, choice: ColumnChoice, key: string): number {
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

/** The columns that could be x, and those that could be y, under the likeliest pair of names. */
function namedAxes(table: Table, headings: Heading[]): number[][] {
  const namedAs = (pair: number, axis: number) => {
    const named = [...headings.keys()].filter((column) => {
      const { place } = headings[column]!;
      return place?.pair === pair && place.axis === axis;
    });
    const exact = named.filter((column) => headings[column]!.place!.isExact);
    const likeliest = exact.length > 0 ? exact : named;
    // R calls its row numbers X when it saves a table a second time.
    const uncounted = likeliest.filter((column) => !countsRows(sampleOf(table, column)));
    return uncounted.length > 0 ? uncounted : likeliest;
  };
  const pairs = [...Array(PAIR_COUNT).keys()]
    .map((pair) => [namedAs(pair, 0), namedAs(pair, 1)])
    .filter((axes) => axes.every((columns) => columns.length > 0));
  const isExact = (axes: number[][]) => axes.flat().every((at) => headings[at]!.place!.isExact);
  return pairs.find(isExact) ?? pairs[0] ?? [[], []];
}

function looksLikeRcs(cells: string[]): boolean {
  const values = cells.flatMap((cell) => readNumber(cell)?.value ?? []);
  const usual = values.filter((value) => value > 0 && value <= MAX_USUAL_RCS_M2);
  return values.every((value) => value >= 0) && usual.length * 2 > values.length;
}

/** Where no header names x and y, their order must. */
function columnsByOrder(table: Table, headings: Heading[], options: SurveyOptions): Columns {
  let numeric = numericColumns(table).filter((column) => !headings[column]!.isOther);
  const first = sampleOf(table, numeric[0] ?? 0);
  const isNumbered = numeric.length > 2 && first.length >= MIN_ROWS_TO_COUNT && countsRows(first);
  if (isNumbered) numeric = numeric.slice(1);
  const [x, y, third] = numeric;
  const doubt = "does not say which columns are x and y";
  if (x === undefined || y === undefined) return { x, doubt, notes: [] };

  const read = `Columns ${x + 1} and ${y + 1} were read as x and y`;
  if (third === undefined) {
    if (headings[x]!.place ?? headings[y]!.place) return { x, y, doubt, notes: [] };
    const isPlain = !table.header && table.width === 2;
    return { x, y, notes: isPlain ? [] : [`${read}, as no header names them.`] };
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
  const [xs = [], ys = []] = namedAxes(table, headings);
  const [x, y] = [xs[0], ys[0]];
  if (x === undefined || y === undefined) return columnsByOrder(table, headings, options);
  if (xs.length > 1 || ys.length > 1) {
    return { x, y, doubt: "has more than one column that could be x or y", notes: [] };
  }
  const hasSpareNames = table.sample.every((row) => row.cells.length < table.width);
  if (isSpaced(table.delimiter) && hasSpareNames && Math.max(x, y) > 1) {
    return { doubt: "has more words in its header than numbers in its rows", notes: [] };
  }
  const hasRivals = headings.some(({ place }, at) => place?.isExact && at !== x && at !== y);
  const labels = columnLabels(table);
  const note = `The columns ${quote(labels[x])} and ${quote(labels[y])} were read as x and y.`;
  return { x, y, notes: hasRivals || !headings[x]!.place!.isExact ? [note] : [] };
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
