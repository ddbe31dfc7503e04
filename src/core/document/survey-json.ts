import { ClutterscopeError } from "../errors.ts";
import { badValue, checkKeys, isRecord, quote } from "../scenario/check-value.ts";
import {
  MAX_COORDINATE_M,
  MAX_RCS_M2,
  MAX_SURVEY_POINTS,
  type Origin,
  type Survey,
} from "../survey/survey.ts";

const SURVEY_KEYS = ["name", "x", "y", "rcsM2", "origin", "notes"];
const MAX_NAME_LENGTH = 255;
const MAX_NOTES = 100;

/** A survey as plain data. JSON writes the NaN of a point with no RCS as null. */
export function surveyToJson({
  name,
  x,
  y,
  rcsM2,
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
  };
}

function refuse(message: string): never {
  throw new ClutterscopeError("bad-value", message, "survey");
}

function isCoordinate(value: unknown): boolean {
  return typeof value === "number" && Math.abs(value) <= MAX_COORDINATE_M;
}

function isRcs(value: unknown): boolean {
  return value === null || (typeof value === "number" && value >= 0 && value <= MAX_RCS_M2);
}

function readColumn(key: string, list: unknown, count: number): Float64Array {
  if (!Array.isArray(list)) throw badValue(`The survey's ${key}`, list, "a list of numbers");
  if (list.length !== count)
    refuse(`The survey lists ${count} values of x, but ${list.length} of ${key}.`);
  const [isGood, accepted] =
    key === "rcsM2"
      ? [isRcs, `null, or a number from 0 to ${MAX_RCS_M2.toLocaleString("en")}`]
      : [isCoordinate, `a number within ±${MAX_COORDINATE_M.toLocaleString("en")}`];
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

  const { name, x, y, rcsM2 = null, notes = [] } = input;
  const count = Array.isArray(x) ? x.length : 0;
  if (count === 0 || count > MAX_SURVEY_POINTS) {
    const message = `The survey's x must list from 1 to ${MAX_SURVEY_POINTS} points, but has ${count}.`;
    throw new ClutterscopeError(count === 0 ? "bad-value" : "too-large", message, "survey");
  }
  return {
    name: readSurveyName(name),
    x: readColumn("x", x, count),
    y: readColumn("y", y, count),
    rcsM2: rcsM2 === null ? null : readColumn("rcsM2", rcsM2, count),
    ...(input.origin !== undefined && { origin: readOrigin(input.origin) }),
    notes: readNotes(notes),
  };
}
