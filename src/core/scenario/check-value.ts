import { closest, distance } from "fastest-levenshtein";
import { ClutterscopeError } from "../errors.ts";
import type { Field, FieldValue } from "../quantity/field.ts";
import { visible } from "../text/visible.ts";

const MAX_QUOTE_LENGTH = 60;

/** A user's value as an error message shows it: short, and on one line. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "object" && value !== null) return "an object";
  const text =
    typeof value === "string" ? JSON.stringify(value.slice(0, MAX_QUOTE_LENGTH)) : String(value);
  return visible(text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text);
}

function compact(value: number): string {
  const plain = value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e5);
  const withExponent = value.toExponential().replace("+", "");
  return plain || withExponent.length > String(value).length ? String(value) : withExponent;
}

export function describeAccepted(field: Field): string {
  if (field.kind === "choice") return `one of ${Object.keys(field.options).join(", ")}`;
  const range = `${field.whole ? "a whole number" : "a number"} from ${compact(field.min)} to ${compact(field.max)}`;
  return field.whenNull === undefined ? range : `null, or ${range}`;
}

export function accepts(field: Field, value: unknown): value is FieldValue {
  if (field.kind === "choice")
    return typeof value === "string" && Object.hasOwn(field.options, value);
  if (value === null) return field.whenNull !== undefined;
  if (typeof value !== "number") return false;
  return value >= field.min && value <= field.max && (!field.whole || Number.isInteger(value));
}

export function badValue(key: string, value: unknown, accepted: string): ClutterscopeError {
  return new ClutterscopeError(
    "bad-value",
    `${key} is ${quote(value)}, but must be ${accepted}.`,
    key,
  );
}

/** A shorter piece of a key, such as "x", is in too many to mean one. */
const MIN_PIECE_LENGTH = 3;

/** Past this many, a list of the keys would bury the message. */
const MAX_KEYS_LISTED = 12;

const bare = (key: string) => key.toLowerCase().replace(/[\s_-]/g, "");

/** The key that was plainly meant: the same but for a slip, a unit, or a word left off. */
function intendedKey(key: string, knownKeys: readonly string[]): string | undefined {
  // A path such as scatterers[0].radius is judged by what follows the part that it shares.
  const path = key.slice(0, key.lastIndexOf(".") + 1);
  const siblings = knownKeys.filter((known) => known.startsWith(path));
  const skipped = siblings.length > 0 ? path.length : 0;
  const candidates = siblings.length > 0 ? siblings : knownKeys;
  const typed = bare(key.slice(skipped, skipped + MAX_QUOTE_LENGTH));
  const names = candidates.map((known) => bare(known.slice(skipped)));
  const isPiece = typed.length >= MIN_PIECE_LENGTH;
  const nearest = closest(typed, names);
  const slips = Math.floor(Math.max(typed.length, nearest.length) / 3);
  const isSlip = distance(typed, nearest) <= slips;
  const startsWord = (known: string) =>
    [...known.matchAll(/[A-Z]/g)].some(({ index }) => bare(known.slice(index)).startsWith(typed));
  return (
    candidates.find((_, index) => isPiece && names[index]!.startsWith(typed)) ??
    candidates.find((known) => isPiece && startsWord(known)) ??
    (isSlip ? candidates[names.indexOf(nearest)] : undefined)
  );
}

export function unknownKey(key: string, knownKeys: readonly string[]): ClutterscopeError {
  const intended = intendedKey(key, knownKeys);
  let message = `Unknown key ${quote(key)}.`;
  if (intended) message += ` Did you mean ${intended}?`;
  else if (knownKeys.length <= MAX_KEYS_LISTED) message += ` The keys are ${knownKeys.join(", ")}.`;
  return new ClutterscopeError("unknown-key", message, key);
}

export function checkValue(key: string, field: Field, value: unknown): FieldValue {
  if (!accepts(field, value)) throw badValue(key, value, describeAccepted(field));
  return value;
}

/** Checks a count or a seed that is given beside a scenario. */
export function checkWholeNumber(key: string, value: unknown, min: number, max: number): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= min && value <= max)
    return value;
  throw badValue(key, value, `a whole number from ${compact(min)} to ${compact(max)}`);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function checkKeys(record: object, known: readonly string[]): void {
  const stray = Object.keys(record).find((key) => !known.includes(key));
  if (stray !== undefined) throw unknownKey(stray, known);
}

/** A misspelt option would otherwise be ignored, and the answer be to another question. */
export function checkOptions(options: unknown, ownKeys: string[]): void {
  if (!isRecord(options)) {
    throw new ClutterscopeError("bad-input", `Options must be an object, not ${quote(options)}.`);
  }
  const keys = [...ownKeys, "signal", "onProgress"];
  checkKeys(options, keys);

  const { signal, onProgress } = options;
  if (signal !== undefined && !(isRecord(signal) && "throwIfAborted" in signal)) {
    throw badValue("signal", signal, "an AbortSignal");
  }
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw badValue("onProgress", onProgress, "a function");
  }
}

/** The version of links, scenario files and scene files that this release writes. */
export const FORMAT_VERSION = 1;

export function checkVersion(version: unknown, what: string): void {
  if (version === undefined || version === FORMAT_VERSION) return;
  if (typeof version === "number" && version > FORMAT_VERSION) {
    const message = `This ${what} comes from a newer version of Clutterscope (v is ${version}; this one reads ${FORMAT_VERSION}).`;
    throw new ClutterscopeError("newer-version", message, "v");
  }
  throw badValue("v", version, String(FORMAT_VERSION));
}

export const DEFAULT_SEED = 1;

/** For simulated results that take no seed, so that each is repeatable. */
export const FIXED_SEED = 1;

export function checkSeed(seed: unknown = DEFAULT_SEED): number {
  return checkWholeNumber("seed", seed, 0, Number.MAX_SAFE_INTEGER);
}
