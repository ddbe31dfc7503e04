import { ClutterscopeError } from "../errors.ts";
import { badValue, checkKeys, isRecord, quote } from "../scenario/check-value.ts";
import {
  MAX_COORDINATE_M,
  MAX_RCS_M2,
  MAX_SURVEY_POINTS,
  MAX_WIDTH_M,
  type Origin,
  type Survey,
} from "../survey/survey.ts";

const SURVEY_KEYS = ["name", "x", "y", "rcsM2", "widthM", "origin", "notes"];
const MAX_NAME_LENGTH = 255;
const MAX_NOTES = 100;

/** A survey as plain data. JSON writes the NaN of a point with no RCS or width as null. */
export function surveyToJson({
  name,
  x,
  y,
  rcsM2,
  widthM,
  origin,
  notes,
}: Survey): Record<string, unknown> {
  return {
    name,
    ...(notes.length > 0 && { notes }),
    ...(origin && { origin }),
    x: Array.from(x),
    y: Array.from(y),
    ...(rcsM2 && { rcsM2: Array.from(rcsM2) }),
    ...(widthM && { widthM: Array.from(widthM) }),
  };
}

function refuse(message: string): never {
  throw new ClutterscopeError("bad-value", message, "survey");
}

interface Rule {
  isGood: (value: unknown) => boolean;
  accepted: string;
}

const COORDINATE: Rule = {
  isGood: (value) => typeof value === "number" && Math.abs(value) <= MAX_COORDINATE_M,
  accepted: `a number within ±${MAX_COORDINATE_M.toLocaleString("en")}`,
};

function nullOrUpTo(max: number): Rule {
  return {
    isGood: (value) => value === null || (typeof value === "number" && value >= 0 && value <= max),
    accepted: `null, or a number from 0 to ${max.toLocaleString("en")}`,
  };
}

const COLUMNS = {
  x: COORDINATE,
  y: COORDINATE,
  rcsM2: nullOrUpTo(MAX_RCS_M2),
  widthM: nullOrUpTo(MAX_WIDTH_M),
};

function readColumn(key: keyof typeof COLUMNS, list: unknown, count: number): Float64Array {
  if (!Array.isArray(list)) throw badValue(`The survey's ${key}`, list, "a list of numbers");
  if (list.length !== count)
    refuse(`The survey lists ${count} values of x, but ${list.length} of ${key}.`);
  const { isGood, accepted } = COLUMNS[key];
  const column = new Float64Array(count);
  for (let point = 0; point < count; point++) {
    const value: unknown = list[point];
    if (!isGood(value)) throw badValue(`The ${key} of point ${point + 1}`, value, accepted);
    column[point] = value === null ? NaN : (value as number);
  }
  return column;
}

function readNotes(notes: unknown): string[] {
  const isText = (note: unknown) => typeof note === "string";
  if (Array.isArray(notes) && notes.length <= MAX_NOTES && notes.every(isText)) return notes;
  throw badValue("The survey's notes", notes, `a list of at most ${MAX_NOTES} sentences`);
}

function readOrigin(origin: unknown): Origin {
  const { longitudeDeg, latitudeDeg } = isRecord(origin) ? origin : {};
  const isWithin = (value: unknown, max: number): value is number =>
    typeof value === "number" && Math.abs(value) <= max;
  if (isWithin(longitudeDeg, 180) && isWithin(latitudeDeg, 90))
    return { longitudeDeg, latitudeDeg };
  throw badValue(
    "The survey's origin",
    origin,
    "a longitudeDeg within ±180 and a latitudeDeg within ±90",
  );
}

function readSurveyName(name: unknown = "Survey"): string {
  if (typeof name !== "string") throw badValue("The survey's name", name, "text");
  return name.slice(0, MAX_NAME_LENGTH);
}

/** Checks a survey that came as plain data. */
export function surveyFromJson(input: unknown): Survey {
  if (!isRecord(input)) refuse(`A survey must be an object with x and y, not ${quote(input)}.`);
  checkKeys(input, SURVEY_KEYS);

  const { name, x, y, rcsM2 = null, widthM = null, notes = [] } = input;
  const count = Array.isArray(x) ? x.length : 0;
  if (count > MAX_SURVEY_POINTS) {
    const message = `The survey's x may list at most ${MAX_SURVEY_POINTS} points, but has ${count}.`;
    throw new ClutterscopeError("too-large", message, "survey");
  }
  return {
    name: readSurveyName(name),
    x: readColumn("x", x, count),
    y: readColumn("y", y, count),
    rcsM2: rcsM2 === null ? null : readColumn("rcsM2", rcsM2, count),
    ...(input.origin !== undefined && { origin: readOrigin(input.origin) }),
    ...(widthM !== null && { widthM: readColumn("widthM", widthM, count) }),
    notes: readNotes(notes),
  };
}
