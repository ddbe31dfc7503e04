import { surveyFromJson } from "../../document/survey-json.ts";
import { ClutterscopeError } from "../../errors.ts";
import { badValue, isRecord } from "../../scenario/check-value.ts";
import type { SurveyOptions } from "../../survey/read/options.ts";
import { readSurvey } from "../../survey/read/read-survey.ts";
import type { Survey } from "../../survey/survey.ts";

/** A place in metres, and the RCS in m² of a point that has its own. */
export type SurveyPoint =
  | readonly [x: number, y: number, rcsM2?: number | null]
  | { x: number; y: number; rcsM2?: number | null };

/** A survey that has been read, the text or bytes of its file, or a list of its points. */
export type SurveyInput = Survey | string | Uint8Array | readonly SurveyPoint[];

const TABLE_OPTION_KEYS = [
  "x",
  "y",
  "rcs",
  "units",
  "rcsUnits",
  "width",
  "widthUnits",
  "sheet",
  "skipBadRows",
] as const;
export const SURVEY_OPTION_KEYS = ["name", ...TABLE_OPTION_KEYS];

function valuesOf(point: unknown, index: number): unknown[] {
  if (Array.isArray(point)) return point;
  if (isRecord(point)) return [point.x, point.y, point.rcsM2];
  throw badValue(`survey[${index}]`, point, "[x, y], [x, y, rcsM2] or { x, y, rcsM2 }");
}

function columnsOf(points: readonly unknown[]): Record<string, unknown> {
  const rows = Array.from(points, valuesOf);
  const column = (index: number) => rows.map((row) => row[index]);
  return { x: column(0), y: column(1), rcsM2: column(2) };
}

function asList(column: unknown): unknown {
  return column instanceof Float64Array ? Array.from(column) : column;
}

function checkedColumns({ x, y, rcsM2, ...others }: Record<string, unknown>): Survey {
  const rcs = asList(rcsM2);
  const orNull = (value: unknown) => (value === undefined || Number.isNaN(value) ? null : value);
  return surveyFromJson({
    ...others,
    x: asList(x),
    y: asList(y),
    rcsM2: Array.isArray(rcs) ? rcs.map(orNull) : rcs,
  });
}

/** An option for reading a file would otherwise be ignored, and the answer be in other units. */
export function refuseFileOptions(options: SurveyOptions): void {
  const given = TABLE_OPTION_KEYS.find((key) => options[key] !== undefined);
  if (!given) return;
  const message = `${given} says how to read a table, but this survey is already in metres and m².`;
  throw new ClutterscopeError("unsupported", message, given);
}

export function resolveSurvey(input: unknown, options: SurveyOptions): Survey {
  if (typeof input === "string" || input instanceof Uint8Array) return readSurvey(input, options);
  refuseFileOptions(options);
  if (Array.isArray(input)) return checkedColumns(columnsOf(input));
  if (isRecord(input)) return checkedColumns(input);
  throw badValue("survey", input, "a survey, a file's text or bytes, or a list of points");
}
