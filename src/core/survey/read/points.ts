import { ClutterscopeError } from "../../errors.ts";
import { MAX_SURVEY_POINTS, type Survey } from "../survey.ts";
import { coordinateReader, rcsReader } from "./cells.ts";
import { countNumbers, isNumber } from "./numbers.ts";
import { projectToMetres } from "./project.ts";
import { countFilledLines, isSpaced, type Row, rowsOf } from "./rows.ts";
import { sampleOf, type Table } from "./table.ts";
import type { Plan } from "./units.ts";

/** A survey, or why there is none. `badRows` counts the rows that skipping would leave out. */
export type Reading = { survey: Survey } | { error: ClutterscopeError; badRows: number };

const SUMMARY = /^(?:(?:grand |sub-?)?totals?|sum|mean|average|median|min|max):?$/i;
/** Min and Max are also people's names, so a row that starts with one is never passed over. */
const EXTREME = /^m(?:in|ax)/i;
const IS_SUMMARY = "it is a summary of other rows, not a point";
const MAX_EXPLAINED = 5;
const MAX_LISTED = 100;

function listLines(lines: readonly number[]): string {
  const more = lines.length > MAX_LISTED ? ` and ${lines.length - MAX_LISTED} more` : "";
  return `${lines.length === 1 ? "line" : "lines"} ${lines.slice(0, MAX_LISTED).join(", ")}${more}`;
}

function capacityFor({ text, sample, name }: Table): number {
  const count = countFilledLines(text, sample[0]!.line, MAX_SURVEY_POINTS);
  if (count <= MAX_SURVEY_POINTS) return count;
  const limit = MAX_SURVEY_POINTS.toLocaleString("en");
  throw new ClutterscopeError("too-large", `${name} has more than the limit of ${limit} points.`);
}

/** Finds rows whose numbers may have slid into the wrong columns. */
function shapeChecker(table: Table, x: number, y: number, rcs = -1) {
  const { width, delimiter } = table;
  const firstSpare = Math.max(width - 1, x + 1, y + 1, rcs + 1);
  const next = Math.max(x, y) + 1;
  // Between spaces a blank cell leaves no trace, and the number after it takes its place.
  const canSlide = isSpaced(delimiter) && next !== rcs && sampleOf(table, next).some(isNumber);
  const hint = delimiter === "," ? ". A number with a comma in it needs quotes" : "";

  return ({ cells, hasOpenQuote }: Row): string | undefined => {
    if (hasOpenQuote) return "a quote is not closed";
    if (SUMMARY.test(cells[0] ?? "")) return IS_SUMMARY;
    const isLong = cells.length > width && cells.slice(firstSpare).some(isNumber);
    const isShort = canSlide && cells.length < width && countNumbers(cells.slice(next)) === 0;
    if (!isLong && !isShort) return undefined;
    return `it has ${cells.length} values for ${width} columns${isLong ? hint : ""}`;
  };
}

/** Reads every row of a table into a survey, in metres and m². */
export function readPoints(
  table: Table,
  plan: Plan & { x: number; y: number },
  skipBadRows: boolean,
): Reading {
  const { name, headerCells } = table;
  const capacity = capacityFor(table);
  const x = new Float64Array(capacity);
  const y = new Float64Array(capacity);
  const rcsM2 = new Float64Array(capacity);
  const notes = new Set(plan.notes);
  const checkShape = shapeChecker(table, plan.x, plan.y, plan.rcs);
  const readX = coordinateReader(table, plan.x, "x", plan.xUnits, notes);
  const readY = coordinateReader(table, plan.y, "y", plan.yUnits, notes);
  const readRcs =
    plan.rcs === undefined ? () => NaN : rcsReader(table, plan.rcs, plan.rcsUnits, notes);
  let count = 0;

  /** Keeps a row's point, or says why not. */
  function take(row: Row): string | undefined {
    const misshapen = checkShape(row);
    if (misshapen) return misshapen;
    const [ownX, ownY, ownRcs] = [readX(row.cells), readY(row.cells), readRcs(row.cells)];
    if (typeof ownX === "string") return ownX;
    if (typeof ownY === "string") return ownY;
    if (typeof ownRcs === "string") return ownRcs;
    x[count] = ownX;
    y[count] = ownY;
    rcsM2[count++] = ownRcs;
    return undefined;
  }

  const badLines: number[] = [];
  const commentedLines: number[] = [];
  const reasons: string[] = [];
  /** Summaries wait here, as they are bad rows only if the table goes on below them. */
  const footer: Row[] = [];

  function refuse({ line }: Row, reason: string): void {
    if (badLines.push(line) <= MAX_EXPLAINED) reasons.push(`On line ${line}, ${reason}.`);
  }

  for (const row of rowsOf(table.text, table.delimiter)) {
    if (row.line < table.sample[0]!.line) continue;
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

  const rows = badLines.length === 1 ? "1 row" : `${badLines.length.toLocaleString("en")} rows`;
  if (count === 0 || (badLines.length > 0 && !skipBadRows)) {
    const problem = count === 0 ? "no row that can be read" : `${rows} that cannot be read`;
    const error = new ClutterscopeError(
      "bad-input",
      [`${name} has ${problem}.`, ...reasons].join(" "),
    );
    return { error, badRows: count === 0 ? 0 : badLines.length };
  }
  if (badLines.length > 0) {
    notes.add(
      [`Skipped ${rows} that could not be read: ${listLines(badLines)}.`, ...reasons].join(" "),
    );
  }
  if (footer.length > 0)
    notes.add(
      `The summary below the points was left out: ${listLines(footer.map(({ line }) => line))}.`,
    );
  if (commentedLines.length > 0)
    notes.add(`Numbers in comments were left out: ${listLines(commentedLines)}.`);

  const points = { x: x.slice(0, count), y: y.slice(0, count) };
  if (plan.xUnits === "degrees") notes.add(projectToMetres(points.x, points.y, name));
  const ownRcs = rcsM2.slice(0, count);
  const hasRcs = ownRcs.some((value) => !Number.isNaN(value));
  return { survey: { name, ...points, rcsM2: hasRcs ? ownRcs : null, notes: [...notes] } };
}
