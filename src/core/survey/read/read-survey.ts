import { ClutterscopeError } from "../../errors.ts";
import { badValue, quote } from "../../scenario/check-value.ts";
import type { Survey } from "../survey.ts";
import { chooseColumns } from "./columns.ts";
import { crossCheck } from "./cross-check.ts";
import { openFeatures } from "./features.ts";
import { formatOf } from "./format.ts";
import { readGeoJson } from "./geojson.ts";
import { shownCell } from "./numbers.ts";
import {
  COORDINATE_UNITS,
  type Outline,
  RCS_UNITS,
  type Sheets,
  type SurveyOptions,
  type TablePreview,
  WIDTH_UNITS,
} from "./options.ts";
import { checkReading } from "./plausibility.ts";
import { readPoints } from "./points.ts";
import { withPositionColumns } from "./position-columns.ts";
import { checkSurveySize, SAVE_AS_CSV } from "./survey-text.ts";
import { columnLabels, openTable, type Source, type Table } from "./table.ts";
import { chooseUnits, type Plan } from "./units.ts";
import { chooseWidths } from "./widths.ts";

/** A survey or an error, with the table behind it if the file got that far. */
export type Attempt = { table?: TablePreview; outlines?: Outline[]; sheets?: Sheets } & (
  { survey: Survey } | { error: ClutterscopeError; ambiguous: boolean; badRows: number }
);

const PREVIEW_ROWS = 6;
const COLUMN_TYPES = ["string", "number"];
const OPTION_TYPES = {
  name: ["string"],
  x: COLUMN_TYPES,
  y: COLUMN_TYPES,
  rcs: COLUMN_TYPES,
  width: COLUMN_TYPES,
  sheet: COLUMN_TYPES,
  skipBadRows: ["boolean"],
};
const UNIT_OPTIONS = { units: COORDINATE_UNITS, rcsUnits: RCS_UNITS, widthUnits: WIDTH_UNITS };
const LATER_FORMATS = { kml: "KML", gpx: "GPX", zip: "a workbook, a KMZ or another zip archive" };

export function nameIn(options: SurveyOptions): string {
  return options.name ?? "The survey";
}

export function checkArguments(input: Uint8Array | string, options: SurveyOptions): void {
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    const message = `A survey must be text or a Uint8Array, not ${quote(input)}.`;
    throw new ClutterscopeError("bad-input", message);
  }
  for (const [key, types] of Object.entries(OPTION_TYPES)) {
    const value = options[key as keyof SurveyOptions] ?? undefined;
    if (value !== undefined && !types.includes(typeof value))
      throw badValue(key, value, `a ${types.join(" or a ")}`);
  }
  for (const key of ["units", "rcsUnits", "widthUnits"] as const) {
    const allowed: readonly string[] = UNIT_OPTIONS[key];
    const value = options[key];
    if (value === undefined || allowed.includes(value)) continue;
    const message = `${key} must be one of ${allowed.join(", ")}, not ${quote(value)}.`;
    throw new ClutterscopeError("bad-value", message, key);
  }
  if (options.widthUnits !== undefined && (options.width ?? undefined) === undefined) {
    const message = "A unit is given for the widths, but no column of widths is chosen.";
    throw new ClutterscopeError("bad-value", message, "widthUnits");
  }
  checkSurveySize(input.length, nameIn(options));
}

function previewOf(table: Table, plan?: Plan): TablePreview {
  const columns = columnLabels(table);
  const preview = table.sample
    .slice(0, PREVIEW_ROWS)
    .map(({ cells }) => columns.map((_, column) => shownCell(cells[column] ?? "")));
  const [x, y, rcs] = [plan?.x, plan?.y, plan?.rcs].map((at) => (at === undefined ? at : at + 1));
  const chosen = { x, y, rcs, units: plan?.xUnits ?? "m", rcsUnits: plan?.rcsUnits ?? "m2" };
  if (plan?.width === undefined) return { columns, preview, chosen };
  return {
    columns,
    preview,
    chosen: { ...chosen, width: plan.width + 1, widthUnits: plan.widthUnits },
  };
}

/** Takes a table of rows, from any format, through the choice of columns and units and the checks. */
function attemptTable(open: () => Table, options: SurveyOptions): Attempt {
  let preview: TablePreview | undefined;
  try {
    const table = withPositionColumns(open());
    preview = previewOf(table);
    const proposed = chooseUnits(table, chooseColumns(table, options), options);
    const checked = proposed.doubt ? proposed : crossCheck(table, proposed, options);
    const plan = chooseWidths(table, checked, options);
    preview = previewOf(table, plan);

    const { x, y, doubt } = plan;
    if (doubt !== undefined || x === undefined || y === undefined) {
      const error = new ClutterscopeError(
        "bad-input",
        doubt ?? "Choose the columns of x and y.",
        checked.doubt === doubt ? undefined : "width",
      );
      return { table: preview, error, ambiguous: true, badRows: 0 };
    }
    const rows = readPoints(table, { ...plan, x, y });
    const reading = checkReading(table, rows, plan, options.skipBadRows ?? false);
    return { table: preview, ambiguous: false, ...reading };
  } catch (error) {
    if (!(error instanceof ClutterscopeError)) throw error;
    const ambiguous =
      (preview !== undefined || error.key === "sheet") && error.code === "bad-value";
    return { table: preview, error, ambiguous, badRows: 0 };
  }
}

export function failedAttempt(error: ClutterscopeError): Attempt {
  return { error, ambiguous: false, badRows: 0 };
}

export function attemptSource(source: Source, options: SurveyOptions): Attempt {
  const { outlines = [], sheets } = source;
  if (!sheets && (options.sheet ?? undefined) !== undefined) {
    const message = `${nameIn(options)} is not a workbook, so it has no sheet to choose.`;
    return failedAttempt(new ClutterscopeError("unsupported", message, "sheet"));
  }
  const attempt = attemptTable(() => source.openTable(), options);
  return { ...attempt, ...(outlines.length > 0 && { outlines }), ...(sheets && { sheets }) };
}

/** Opens the formats that need no library to be loaded: a table of text, and GeoJSON. */
export function openText(input: Uint8Array | string, options: SurveyOptions): Source {
  const name = nameIn(options);
  const format = formatOf(input);
  if (format === "table") return { openTable: () => openTable(input, name) };
  if (format === "geojson") return openFeatures(readGeoJson(input, name), name, options);
  const advice = format === "zip" ? ` Or, if it is a spreadsheet: ${SAVE_AS_CSV}` : "";
  const message = `${name} is ${LATER_FORMATS[format]}. Read it with await readSurveyFile().${advice}`;
  throw new ClutterscopeError("bad-input", message);
}

/** Reads a survey as far as it can be read. Bad input is returned, not thrown. */
export function attemptSurvey(input: Uint8Array | string, options: SurveyOptions = {}): Attempt {
  try {
    checkArguments(input, options);
    return attemptSource(openText(input, options), options);
  } catch (error) {
    if (!(error instanceof ClutterscopeError)) throw error;
    return failedAttempt(error);
  }
}

/** The points in a table of text or in GeoJSON, however it was saved, in metres and m². */
export function readSurvey(input: Uint8Array | string, options: SurveyOptions = {}): Survey {
  const attempt = attemptSurvey(input, options);
  if ("error" in attempt) throw attempt.error;
  return attempt.survey;
}
