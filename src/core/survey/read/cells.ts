import { fromDecibels } from "../../math/units.ts";
import { quote } from "../../scenario/check-value.ts";
import { MAX_COORDINATE_M, MAX_RCS_M2, MAX_WIDTH_M } from "../survey.ts";
import { MAX_LATITUDE, MAX_LONGITUDE } from "./degrees.ts";
import { readHeading } from "./headings.ts";
import { decimalMarksIn, doubtfulMark, isMissing, isNoDataCode, readNumber } from "./numbers.ts";
import { type CoordinateUnits, type RcsUnits, UNIT_NAMES, type WidthUnits } from "./options.ts";
import { sampleOf, type Table } from "./table.ts";
import { type AzimuthUnits, FULL_TURN, METRES_PER_UNIT } from "./units.ts";

/** Gives a row's value in one column, or words that say what is wrong with it. */
export type CellReader = (cells: readonly string[]) => number | string;

const MIN_ROWS_FOR_HABIT = 3;
const GROUPED_TWICE = /\d([.,])\d{3}\1\d{3}/;

/** The mark of a column that is all written as `1.234`, where nothing shows grouped thousands. */
function habitualMark(table: Table, cells: string[]): string | undefined {
  const marks = cells.filter((cell) => readNumber(cell)).map(doubtfulMark);
  const [mark] = marks;
  if (marks.length < MIN_ROWS_FOR_HABIT || marks.some((other) => other !== mark)) return undefined;
  const groups = (cell: string) => readNumber(cell) && GROUPED_TWICE.exec(cell)?.[1] === mark;
  const isGrouping = table.sample.some((row) => row.cells.some(groups));
  return isGrouping || mark === table.delimiter ? undefined : mark;
}

/** The decimal mark that settles a cell such as `1,234`: the column's own, or else the file's. */
function decimalMarkOf(table: Table, column: number, notes: Set<string>): string | undefined {
  const cells = sampleOf(table, column);
  const own = decimalMarksIn(cells);
  const marks = own.length > 0 ? own : decimalMarksIn(table.sample.flatMap((row) => row.cells));
  const habit = own.length === 0 ? habitualMark(table, cells) : undefined;
  if (habit && marks.length === 1 && marks[0] !== habit) {
    notes.add(
      `In column ${column + 1}, 1${habit}234 and the like were read as decimals, though other columns use another decimal mark.`,
    );
    return habit;
  }
  if (marks.length > 0) return marks.length === 1 ? marks[0] : undefined;
  const isAlwaysThreePlaces = cells.every((cell) => isMissing(cell) || doubtfulMark(cell) === ",");
  const hasPoints = cells.some((cell) => doubtfulMark(cell) === ".");
  const suggestsCommas =
    table.delimiter === ";" || (table.delimiter !== "," && isAlwaysThreePlaces);
  return suggestsCommas && !hasPoints ? "," : undefined;
}

function numberReader(
  table: Table,
  column: number,
  units: CoordinateUnits | RcsUnits | WidthUnits,
  notes: Set<string>,
) {
  const decimalMark = decimalMarkOf(table, column, notes);
  return (cell: string): number | string => {
    const mark = doubtfulMark(cell);
    if (mark === "," && !decimalMark) {
      return "whose comma could mark decimals or thousands. Write it with a decimal point, or no comma";
    }
    const isGrouped = mark !== undefined && mark !== (decimalMark ?? ".");
    if (isGrouped)
      notes.add(`In column ${column + 1}, 1${mark}234 and the like were read as thousands.`);
    const number = readNumber(isGrouped ? cell.replace(mark, "") : cell);
    if (!number) return "which is not a number";
    if (number.suffix === "") return number.value;

    if (units === "degrees" && /^°?[nsew]$/i.test(number.suffix)) {
      return /[sw]/i.test(number.suffix) ? -Math.abs(number.value) : number.value;
    }
    const stated = readHeading(number.suffix);
    const agrees = (stated.rcsUnits ?? stated.units) === units.replace("us-", "");
    return agrees ? number.value : `which is not in ${UNIT_NAMES[units]}`;
  };
}

/** Reads metres, or degrees if those are the units. */
export function coordinateReader(
  table: Table,
  column: number,
  axis: "x" | "y" | "the distance",
  units: CoordinateUnits,
  notes: Set<string>,
): CellReader {
  const read = numberReader(table, column, units, notes);
  const angle =
    axis === "x"
      ? { label: "the longitude", largest: MAX_LONGITUDE }
      : { label: "the latitude", largest: MAX_LATITUDE };
  const { label, largest, scale } =
    units === "degrees"
      ? { ...angle, scale: 1 }
      : { label: axis, largest: MAX_COORDINATE_M, scale: METRES_PER_UNIT[units] };
  const tooLarge = `which is beyond ±${largest.toLocaleString("en")}${units === "degrees" ? "°" : " m"}`;

  return (cells) => {
    const cell = cells[column] ?? "";
    if (cell === "") return `${label} is blank`;
    const value = read(cell);
    if (typeof value === "number" && Math.abs(value * scale) <= largest) return value * scale;
    return `${label} is ${quote(cell)}, ${typeof value === "string" ? value : tooLarge}`;
  };
}

/** Reads an azimuth, in radians. */
export function azimuthReader(
  table: Table,
  column: number,
  units: AzimuthUnits,
  notes: Set<string>,
): CellReader {
  const read = numberReader(table, column, "degrees", notes);
  const turn = FULL_TURN[units];
  return (cells) => {
    const cell = cells[column] ?? "";
    if (cell === "") return "the azimuth is blank";
    const value = /[nsew]$/i.test(cell) ? "which is not a plain angle" : read(cell);
    const refuse = (reason: string) => `the azimuth is ${quote(cell)}, ${reason}`;
    if (typeof value === "string") return refuse(value);
    if (Math.abs(value) > turn) return refuse(`which is beyond a full turn in ${units}`);
    return (2 * Math.PI * value) / turn;
  };
}

/** Reads m², and NaN where a point has no RCS. */
export function rcsReader(
  table: Table,
  column: number,
  units: RcsUnits,
  notes: Set<string>,
): CellReader {
  const read = numberReader(table, column, units, notes);
  return (cells) => {
    const cell = cells[column] ?? "";
    if (isMissing(cell)) return NaN;
    const value = read(cell);
    const refuse = (reason: string) => `the RCS is ${quote(cell)}, ${reason}`;
    if (typeof value === "string") return refuse(value);
    const rcsM2 = units === "dbsm" ? fromDecibels(value) : value;
    if (rcsM2 < 0)
      return refuse("but m² cannot be negative. If it is in dBsm, say so in the header");
    return rcsM2 <= MAX_RCS_M2 ? rcsM2 : refuse("which is too large");
  };
}

/** Reads metres, and NaN where a point has no width. */
export function widthReader(
  table: Table,
  column: number,
  units: WidthUnits,
  notes: Set<string>,
): CellReader {
  const read = numberReader(table, column, units, notes);
  return (cells) => {
    const cell = cells[column] ?? "";
    if (isMissing(cell)) return NaN;
    const value = read(cell);
    const refuse = (reason: string) => `the width is ${quote(cell)}, ${reason}`;
    if (typeof value === "string") return refuse(value);
    if (isNoDataCode(cell)) return refuse("which looks like a code for no data. Leave it blank");
    if (value < 0) return refuse("which is negative");
    const widthM = value * METRES_PER_UNIT[units];
    return widthM <= MAX_WIDTH_M ? widthM : refuse("which is too large");
  };
}
