import { toDigits } from "../math/spacing.ts";
import type { Field, FieldValue, Unit } from "./field.ts";

export const NO_BREAK_SPACE = "\u00a0";
export const SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const DIGIT_GAP = "\u202f";
const NO_VALUE = "—";

/** Numbers outside these powers of ten are written with an exponent. */
const PLAIN_POWERS = { min: -3, max: 5 };

/** Past this many nines, a probability is easier to read as its distance from 1. */
const MAX_NINES = 6;

/** These many digits tell any two doubles apart. */
const MAX_DIGITS = 17;

/** The multiples in which a unit is shown, largest first, each with its power of ten. */
const MULTIPLES: Partial<Record<Unit, Readonly<Record<string, number>>>> = {
  Hz: { THz: 12, GHz: 9, MHz: 6, kHz: 3, Hz: 0 },
  m: { km: 3, m: 0, cm: -2, mm: -3, µm: -6 },
  s: { s: 0, ms: -3, µs: -6, ns: -9 },
};

/** value × 10^power, worked on the decimal digits so that 2.4 × 10⁹ is exactly 2.4e9. */
export function shiftDecimal(value: number, power: number): number {
  if (!Number.isFinite(value)) return value;
  const [mantissa, exponent] = value.toExponential().split("e");
  return Number(`${mantissa!}e${Number(exponent) + power}`);
}

function powerOfTen(value: number): number {
  return Number(value.toExponential().split("e")[1]);
}

function superscript(power: number): string {
  const digits = String(Math.abs(power)).replace(/\d/g, (digit) =>
    SUPERSCRIPT_DIGITS.charAt(Number(digit)),
  );
  return power < 0 ? `⁻${digits}` : digits;
}

function formatMagnitude(magnitude: number): string {
  if (magnitude === Infinity) return "∞";
  const power = powerOfTen(magnitude);
  if (power < PLAIN_POWERS.min || power > PLAIN_POWERS.max)
    return `${shiftDecimal(magnitude, -power)}×10${superscript(power)}`;
  const text = String(magnitude);
  return power < 4 ? text : text.replace(/^\d+(?=\d{3})/, `$&${DIGIT_GAP}`);
}

/** A number to so many significant digits, without trailing zeros: 0.003, −12.5, 5.59×10⁻⁷. */
export function formatNumber(value: number, digits = 3): string {
  if (Number.isNaN(value)) return NO_VALUE;
  return (value < 0 ? "−" : "") + formatMagnitude(toDigits(Math.abs(value), digits));
}

/** Trailing zeros stay, so that a changing readout keeps its width. Only certainty shows as 1. */
function formatProbability(value: number, digits: number): string {
  if (value < 10 ** PLAIN_POWERS.min || value >= 1) return formatNumber(value, digits);
  for (let shown = digits; shown <= Math.max(digits, MAX_NINES); shown++) {
    if (toDigits(value, shown) < 1) return value.toPrecision(shown);
  }
  return ["1", "−", formatNumber(1 - value, 2)].join(NO_BREAK_SPACE);
}

function formatInMultiple(value: number, unit: Unit, digits: number): string {
  // Rounding comes first, so that 999.96 MHz becomes 1 GHz.
  const near = toDigits(value, digits);
  const multiples = Object.entries(MULTIPLES[unit] ?? {});
  const fitting = multiples.find(([, power]) => Math.abs(near) >= shiftDecimal(1, power));
  const [name, power] = fitting ?? [unit, 0];
  return formatNumber(shiftDecimal(near, -power), digits) + NO_BREAK_SPACE + name;
}

/** Decibels are a logarithm already, so a tiny one is rounding error about 0. */
function withoutDust(value: number, unit: Unit): number {
  const inDecibels = unit === "dB" || unit === "dBm" || unit === "dBi";
  return inDecibels && Math.abs(value) < 1e-3 ? 0 : value;
}

/** A value with its unit, as the page shows it: 351 MHz, 15 cm, −10 dBm, 0.003 /m², 0.9996. */
export function formatQuantity(value: number | null, unit: Unit, digits = 3): string {
  if (value === null || Number.isNaN(value)) return NO_VALUE;
  if (unit === "probability") return formatProbability(value, digits);
  if (unit === "ratio" || unit === "number") return formatNumber(value, digits);
  if (unit === "°") return `${formatNumber(value, digits)}°`;
  return formatInMultiple(withoutDust(value, unit), unit, digits);
}

/** Enough significant digits that a rounded value stays on its own side of a requirement. */
export function digitsBeside(
  value: number | null | undefined,
  required: number,
  least = 3,
): number {
  if (typeof value !== "number") return least;
  const passes = (shown: number) => shown >= required;
  let digits = least;
  while (digits < MAX_DIGITS && passes(toDigits(value, digits)) !== passes(value)) digits++;
  return digits;
}

/** A probability that stands beside a requirement: 0.8996, where 0.900 would seem to meet 0.9. */
export function formatBeside(value: number | null, required: number): string {
  return formatQuantity(value, "probability", digitsBeside(value, required));
}

/** A margin to a hundredth of a decibel, or to one digit if it is less than that. */
export function marginDigits(marginDb: number | null | undefined): number {
  const size = Math.abs(marginDb ?? 0);
  if (size < 0.1) return 1;
  return size < 1 ? 2 : 3;
}

/** A field's value in words: a choice's label, a quantity, or what null stands for. */
export function formatFieldValue(field: Field, value: FieldValue, digits?: number): string {
  if (field.kind === "choice") return field.options[String(value)] ?? String(value);
  if (typeof value !== "number") return field.whenNull ?? "";
  return formatQuantity(value, field.unit, digits);
}

export function formatMetres(lengthM: number): string {
  return formatQuantity(lengthM, "m");
}

/** Whether `formatTick` writes the unit, with its prefix. If not, the axis title must give it. */
export function ticksCarryUnit(unit: Unit): boolean {
  return unit === "Hz" || unit === "s";
}

/** A short label for an axis: 100 MHz, 0.25, 10⁻⁶. */
export function formatTick(value: number, unit: Unit): string {
  const digits = 4;
  if (value === 0) return "0";
  if (ticksCarryUnit(unit)) return formatQuantity(value, unit, digits);
  if (unit === "probability" && value < 1 && toDigits(value, digits) === 1)
    return formatProbability(value, digits);
  return formatNumber(withoutDust(value, unit), digits).replace(/^(−?)1×/, "$1");
}
