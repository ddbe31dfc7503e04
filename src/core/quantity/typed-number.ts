import { SUPERSCRIPT_DIGITS } from "./format.ts";

/** Typed text, split into its number and whatever follows, which has its spaces removed. */
export type TypedNumber =
  | { kind: "number"; value: number; suffix: string }
  | { kind: "ambiguous"; asThousands: string; asDecimal: string }
  | { kind: "unreadable" };

const TEN_TO_THE = String.raw`10 ?(?:\^|\*\*)`;
const POWER = String.raw` ?([+-]? ?\d{1,4})`;
const DIGITS = String.raw`[.,]?\d(?:[\d.,'_ ]*\d)?[.,]?`;
const BARE_POWER = new RegExp(`^(?<sign>[+-]? ?)(?=${TEN_TO_THE})`);
const NUMBER = new RegExp(
  `^([+-]?) ?(${DIGITS})(?: ?(?:e|[x×*·⋅] ?${TEN_TO_THE})${POWER})?(.*)$`,
  "i",
);

/** The 1 of `0.003 1/m²` belongs to the unit, and is not a fourth decimal. */
const ONE_OVER_UNIT = /(?<=\d) 1 ?\//;

/** `1,000` is a thousand to some readers and one to others. */
const THOUSANDS_OR_DECIMAL = /^[1-9]\d{0,2},\d{3}$/;
const UNGROUPED = /^\d*[.,]?\d*$/;
const GROUPED = /^([1-9]\d{0,2}([.,'_ ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;
const SPACED_DECIMALS = /^\d+[.,](?:\d{3} )+\d{1,3}$/;

function fromSuperscript(raised: string): string {
  const lowered = raised.replace(/[^⁻⁺]/g, (digit) => String(SUPERSCRIPT_DIGITS.indexOf(digit)));
  return `^${lowered}`;
}

/** Undoes what word processors, PDFs and phone keyboards do to a number. */
function normalise(text: string): string {
  return text
    .replace(new RegExp(`[⁻⁺]?[${SUPERSCRIPT_DIGITS}]+`, "g"), fromSuperscript)
    .replace(/[º˚]/g, "°")
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/’/g, "'")
    .replace(/\s+/g, " ")
    .trim();
}

/** Digits with a decimal point and no separators, or null if they are not one number. */
function plainDigits(digits: string): string | null {
  if (UNGROUPED.test(digits) || SPACED_DECIMALS.test(digits))
    return digits.replaceAll(" ", "").replace(",", ".");
  const [, whole, , fraction = ""] = GROUPED.exec(digits) ?? [];
  return whole === undefined ? null : `${whole.replace(/\D/g, "")}.${fraction}`;
}

export function readTypedNumber(text: string): TypedNumber {
  const spelledOut = normalise(text).replace(BARE_POWER, "$<sign>1×").replace(ONE_OVER_UNIT, "/");
  const match = NUMBER.exec(spelledOut);
  if (!match) return { kind: "unreadable" };
  const [, sign = "", digits = "", power = "0", rest = ""] = match;

  if (THOUSANDS_OR_DECIMAL.test(digits)) {
    const asDecimal = String(Number(digits.replace(",", ".")));
    return { kind: "ambiguous", asThousands: digits.replace(",", ""), asDecimal };
  }
  const plain = plainDigits(digits);
  if (plain === null) return { kind: "unreadable" };
  const value = Number(`${sign}${plain}e${power.replace(" ", "")}`);
  return { kind: "number", value, suffix: rest.replaceAll(" ", "") };
}
