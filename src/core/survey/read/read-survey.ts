import { ClutterscopeError } from "../../errors.ts";
import { badValue, quote } from "../../scenario/check-value.ts";
import type { Survey } from "../survey.ts";
import { chooseColumns } from "./columns.ts";
import { crossCheck } from "./cross-check.ts";
import { COORDINATE_UNITS, RCS_UNITS, type SurveyOptions, type TablePreview } from "./options.ts";
import { checkReading } from "./plausibility.ts";
import { readPoints } from "./points.ts";
import { withPositionColumns } from "./position-columns.ts";
import { columnLabels, openTable, type Table } from "./table.ts";
import { chooseUnits, type Plan } from "./units.ts";

/** A survey or an error, with the table behind it if the file got that far. */
export type Attempt = { table?: TablePreview } & (
  { survey: Survey } | { error: ClutterscopeError; ambiguous: boolean; badRows: number }
);

const PREVIEW_ROWS = 6;
const COLUMN_TYPES = ["string", "number"];
const OPTION_TYPES = {
  name: ["string"],
  x: COLUMN_TYPES,
  y: COLUMN_TYPES,
  rcs: COLUMN_TYPES,
  skipBadRows: ["boolean"],
};

function checkArguments(input: unknown, options: SurveyOptions): void {
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    const message = `A survey must be text or a Uint8Array, not ${quote(input)}.`;
    throw new ClutterscopeError("bad-input", message);
  }
  for (const [key, types] of Object.entries(OPTION_TYPES)) {
    const value = options[key as keyof SurveyOptions] ?? undefined;
    if (value !== undefined && !types.includes(typeof value))
      throw badValue(key, value, `a ${types.join(" or a ")}`);
  }
  for (const key of ["units", "rcsUnits"] as const) {
    const allowed: readonly string[] = key === "units" ? COORDINATE_UNITS : RCS_UNITS;
    const value = options[key];
    if (value === undefined || allowed.includes(value)) continue;
    const message = `${key} must be one of ${allowed.join(", ")}, not ${quote(value)}.`;
    throw new ClutterscopeError("bad-value", message, key);
  }
}

function previewOf(table: Table, plan?: Plan): TablePreview {
  const columns = columnLabels(table);
  const preview = table.sample
    .slice(0, PREVIEW_ROWS)
    .map(({ cells }) => columns.map((_, column) => cells[column] ?? ""));
  const [x, y, rcs] = [plan?.x, plan?.y, plan?.rcs].map((at) => (at === undefined ? at : at + 1));
  const chosen = { x, y, rcs, units: plan?.xUnits ?? "m", rcsUnits: plan?.rcsUnits ?? "m2" };
  return { columns, preview, chosen };
}

/** Takes a table of rows, from any format, through the choice of columns and units and the checks. */
function attemptTable(open: () => Table, options: SurveyOptions): Attempt {
  let preview: TablePreview | undefined;
  try {
    const table = withPositionColumns(open());
    preview = previewOf(table);
    const proposed = chooseUnits(table, chooseColumns(table, options), options);
    const plan = proposed.doubt ? proposed : crossCheck(table, proposed, options);
    preview = previewOf(table, plan);

    const { x, y, doubt } = plan;
    if (doubt !== undefined || x === undefined || y === undefined) {
      const error = new ClutterscopeError("bad-input", doubt ?? "Choose the columns of x and y.");
      return { table: preview, error, ambiguous: true, badRows: 0 };
    }
    const rows = readPoints(table, { ...plan, x, y });
    const reading = checkReading(table.name, rows, plan, options.skipBadRows ?? false);
    return { table: preview, ambiguous: false, ...reading };
  } catch (error) {
    if (!(error instanceof ClutterscopeError)) throw error;
    const ambiguous = preview !== undefined && error.code === "bad-value";
    return { table: preview, error, ambiguous, badRows: 0 };
  }
}

/** Reads a survey as far as it can be read. Bad input is returned, not thrown. */
export function attemptSurvey(input: Uint8Array | string, options: SurveyOptions = {}): Attempt {
  return attemptTable(() => {
    checkArguments(input, options);
    return openTable(input, options.name ?? "The survey");
  }, options);
}

/** The points in a table of text, however it was saved, in metres and m². */
export function readSurvey(input: Uint8Array | string, options: SurveyOptions = {}): Survey {
  const attempt = attemptSurvey(input, options);
  if ("error" in attempt) throw attempt.error;
  return attempt.survey;
}
