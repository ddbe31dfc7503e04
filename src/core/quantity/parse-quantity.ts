import { toDigits } from "../math/spacing.ts";
import type { NumberField } from "./field.ts";
import { formatNumber, formatQuantity } from "./format.ts";
import { readTypedNumber } from "./typed-number.ts";
import { adviceFor, conversionFrom, doubtAbout } from "./units.ts";

export type ParsedQuantity = { ok: true; value: number | null } | { ok: false; message: string };

interface Range {
  min: number;
  max: number;
}

const MAX_TEXT_LENGTH = 100;
const MAX_QUOTED_UNIT_LENGTH = 12;
const WORDS_FOR_NULL = ["", "auto", "null", "none"];

/** A box shows a value in full if it has this few digits, as one that was typed usually does. */
const TYPED_DIGITS = 7;
const COMPUTED_DIGITS = 4;

function refuse(message: string): ParsedQuantity {
  return { ok: false, message };
}

function meansNull(text: string, { whenNull }: NumberField): boolean {
  if (whenNull === undefined) return false;
  return [...WORDS_FOR_NULL, whenNull.toLowerCase()].includes(text.trim().toLowerCase());
}

function checkRange(value: number, field: NumberField, { min, max }: Range): ParsedQuantity {
  const span = `from ${formatForBox(min, field)} to ${formatForBox(max, field)}`;
  // A negative number of watts has no logarithm, and counts as too low.
  if (!(value >= min && value <= max)) {
    const subject = Number.isFinite(value) ? formatForBox(value, field) : "That";
    return refuse(`${subject} is too ${value > max ? "high" : "low"}. Type a value ${span}.`);
  }
  if (field.whole && !Number.isInteger(value)) return refuse(`Type a whole number ${span}.`);
  return { ok: true, value: value === 0 ? 0 : value };
}

/** Reads what an engineer types into a number box. A bare number is in the field's own unit. */
export function parseQuantity(
  text: string,
  field: NumberField,
  range: Range = field,
): ParsedQuantity {
  const advice = `Type ${adviceFor(field.unit)}.`;
  if (text.length > MAX_TEXT_LENGTH) return refuse(`That is too long. ${advice}`);
  if (meansNull(text, field)) return { ok: true, value: null };
  if (text.trim() === "") return refuse(advice);

  const typed = readTypedNumber(text);
  if (typed.kind === "unreadable") return refuse(`That is not a number. ${advice}`);
  if (typed.kind === "ambiguous")
    return refuse(
      `That comma could mean two things. Type ${typed.asThousands} or ${typed.asDecimal}.`,
    );

  const { value, suffix } = typed;
  const doubt = doubtAbout(suffix, value, field.unit);
  if (doubt !== null) return refuse(`“${suffix}” could mean ${doubt}. ${advice}`);

  const convert = conversionFrom(suffix, field.unit);
  if (convert) return checkRange(convert(value), field, range);
  const looksLikeUnit =
    suffix.length <= MAX_QUOTED_UNIT_LENGTH && /^\/?[\p{L}%°][\p{L}/]*$/u.test(suffix);
  return refuse(
    `${looksLikeUnit ? `“${suffix}” does not fit here` : "That does not fit here"}. ${advice}`,
  );
}

/** The text that a number box shows. `parseQuantity` always reads it back. */
export function formatForBox(value: number | null, field: NumberField): string {
  if (value === null) return "";
  if (field.whole) return String(value).replace("-", "−");
  if (field.isCoordinate) return `${Number(value.toFixed(3))} m`.replace("-", "−");
  const isProbability = field.unit === "probability";
  const inFull = toDigits(value, TYPED_DIGITS) === value || (isProbability && value > 0.999);
  const digits = inFull ? TYPED_DIGITS : COMPUTED_DIGITS;
  const text = isProbability
    ? formatNumber(value, digits)
    : formatQuantity(value, field.unit, digits);
  // An input cannot wrap, and ordinary spaces copy cleanly into other programs.
  return text.replace(/\s/g, " ");
}
