import { ClutterscopeError } from "../../errors.ts";
import { MAX_SURVEY_POINTS } from "../survey.ts";
import { azimuthReader, coordinateReader, rcsReader, widthReader } from "./cells.ts";
import { countNumbers, isNoDataCode, isNumber } from "./numbers.ts";
import { isSpaced, type Row } from "./rows.ts";
import { sampleOf, type Table } from "./table.ts";
import type { Plan } from "./units.ts";

/** Points in metres, or in degrees if those are the plan's units. */
export interface Points {
  x: Float64Array;
  y: Float64Array;
  rcsM2: Float64Array;
  /** Empty if no column of widths was chosen. */
  widthM: Float64Array;
  /** The line that each came from. */
  lines: Uint32Array;
  /** The plot or station that each belongs to. Empty if the table does not say. */
  plots: string[];
  /** The lines whose position is 0, 0 or a code such as -9999. */
  blankLines: Set<number>;
}

export interface RowsRead {
  points: Points;
  badRows: { line: number; reason: string }[];
  notes: string[];
}

const PLOT =
  /^(?:(?:sub)?plot|subp|quadrat|plt|stand|site|station|stn)[ _.]?(?:id|no|name|number|code|cn)?$/i;
/** NEON measures each stem from the marker that this column names. */
const MARKER = "pointID";
const SUMMARY = /^(?:(?:grand |sub-?)?totals?|sum|mean|average|median|min|max):?$/i;
/** Min and Max are also people's names, so a row that starts with one is never passed over. */
const EXTREME = /^m(?:in|ax)/i;
const IS_SUMMARY = "it is a summary of other rows, not a point";
const MAX_LISTED = 100;

export function listLines(lines: readonly number[], rowName = "line"): string {
  const more = lines.length > MAX_LISTED ? ` and ${lines.length - MAX_LISTED} more` : "";
  return `${rowName}${lines.length === 1 ? "" : "s"} ${lines.slice(0, MAX_LISTED).join(", ")}${more}`;
}

function capacityFor(table: Table): number {
  const count = table.countRows(MAX_SURVEY_POINTS);
  if (count <= MAX_SURVEY_POINTS) return count;
  const limit = MAX_SURVEY_POINTS.toLocaleString("en");
  throw new ClutterscopeError(
    "too-large",
    `${table.name} has more than the limit of ${limit} points.`,
  );
}

/** Finds rows whose numbers may have slid into the wrong columns. */
function shapeChecker(table: Table, x: number, y: number, rcs = -1, diameter = -1) {
  const { width, delimiter } = table;
  const firstSpare = Math.max(width - 1, x + 1, y + 1, rcs + 1, diameter + 1);
  const next = Math.max(x, y) + 1;
  // Between spaces a blank cell leaves no trace, and the number after it takes its place.
  const canSlide = isSpaced(delimiter) && next !== rcs && sampleOf(table, next).some(isNumber);
  const hint = delimiter === "," ? ". A number with a comma in it needs quotes" : "";

  return ({ cells, hasOpenQuote, problem }: Row): string | undefined => {
    if (problem && Math.min(x, y) < 2) return problem;
    if (hasOpenQuote) return "a quote is not closed";
    if (SUMMARY.test(cells[0] ?? "")) return IS_SUMMARY;
    const isLong = cells.length > width && cells.slice(firstSpare).some(isNumber);
    const isShort = canSlide && cells.length < width && countNumbers(cells.slice(next)) === 0;
    if (!isLong && !isShort) return undefined;
    return `it has ${cells.length} values for ${width} columns${isLong ? hint : ""}`;
  };
}

function plotColumns({ header }: Table, { azimuthUnits }: Plan): number[] {
  const isPlot = (label: string) => PLOT.test(label) || (azimuthUnits && label === MARKER);
  return (header ?? []).flatMap((label, column) => (isPlot(label) ? [column] : []));
}

/** Reads every row of a table, and sets aside those that cannot be read. */
export function readPoints(table: Table, plan: Plan & { x: number; y: number }): RowsRead {
  const { headerCells, rowName } = table;
  const { azimuthUnits } = plan;
  const capacity = capacityFor(table);
  const x = new Float64Array(capacity);
  const y = new Float64Array(capacity);
  const rcsM2 = new Float64Array(capacity);
  const widthM = new Float64Array(plan.width === undefined ? 0 : capacity);
  const lines = new Uint32Array(capacity);
  const plots: string[] = [];
  const plotAt = plotColumns(table, plan);
  const blankLines = new Set<number>();
  const notes = new Set([...(table.notes ?? []), ...plan.notes]);
  const checkShape = shapeChecker(table, plan.x, plan.y, plan.rcs, plan.width);
  const readX = coordinateReader(
    table,
    plan.x,
    azimuthUnits ? "the distance" : "x",
    plan.xUnits,
    notes,
  );
  const readY = azimuthUnits
    ? azimuthReader(table, plan.y, azimuthUnits, notes)
    : coordinateReader(table, plan.y, "y", plan.yUnits, notes);
  const readRcs =
    plan.rcs === undefined ? () => NaN : rcsReader(table, plan.rcs, plan.rcsUnits, notes);
  const readWidth =
    plan.width === undefined
      ? undefined
      : widthReader(table, plan.width, plan.widthUnits ?? "m", notes);
  let count = 0;

  /** Keeps a row's point, or says why not. */
  function take(row: Row): string | undefined {
    const misshapen = checkShape(row);
    if (misshapen) return misshapen;
    const [ownX, ownY, ownRcs] = [readX(row.cells), readY(row.cells), readRcs(row.cells)];
    if (typeof ownX === "string") return ownX;
    if (typeof ownY === "string") return ownY;
    if (typeof ownRcs === "string") return ownRcs;
    const ownWidth = readWidth?.(row.cells);
    if (typeof ownWidth === "string") return ownWidth;
    if (azimuthUnits && ownX < 0) return "the distance is negative";
    const hasCode = isNoDataCode(row.cells[plan.x]!) || isNoDataCode(row.cells[plan.y]!);
    if (hasCode || (ownX === 0 && ownY === 0)) blankLines.add(row.line);
    if (plotAt.length > 0) plots.push(plotAt.map((column) => row.cells[column]).join());
    x[count] = azimuthUnits ? ownX * Math.sin(ownY) : ownX;
    y[count] = azimuthUnits ? ownX * Math.cos(ownY) : ownY;
    lines[count] = row.line;
    if (ownWidth !== undefined) widthM[count] = ownWidth;
    rcsM2[count++] = ownRcs;
    return undefined;
  }

  const badRows: RowsRead["badRows"] = [];
  const commentedLines: number[] = [];
  /** Summaries wait here, as they are bad rows only if the table goes on below them. */
  const footer: Row[] = [];

  const refuse = ({ line }: Row, reason: string) => badRows.push({ line, reason });

  for (const row of table.rows()) {
    if (row.isComment) {
      if (countNumbers(row.cells) >= 2) commentedLines.push(row.line);
      continue;
    }
    const label = row.cells[0] ?? "";
    if (count > 0 && SUMMARY.test(label) && !EXTREME.test(label)) {
      footer.push(row);
      continue;
    }
    if (footer.length > 0) for (const summary of footer.splice(0)) refuse(summary, IS_SUMMARY);
    const reason = take(row);
    // Files joined end to end repeat their header.
    if (reason === undefined || row.cells.join() === headerCells?.join()) continue;
    refuse(row, reason);
  }

  if (footer.length > 0)
    notes.add(
      `The summary below the points was left out: ${listLines(
        footer.map(({ line }) => line),
        rowName,
      )}.`,
    );
  if (commentedLines.length > 0)
    notes.add(`Numbers in comments were left out: ${listLines(commentedLines, rowName)}.`);

  const points = {
    x: x.slice(0, count),
    y: y.slice(0, count),
    rcsM2: rcsM2.slice(0, count),
    widthM: widthM.slice(0, count),
    lines: lines.slice(0, count),
    plots,
    blankLines,
  };
  return { points, badRows, notes: [...notes] };
}
