import type { Logarithm } from "./types.ts";

/** Numbers outside these powers of ten are written with an exponent. */
const PLAIN_POWERS = { min: -3, max: 4 };

const TERM = /<(\w+)>(\^?)/g;

function scientific(value: number | Logarithm, digits: number): [mantissa: number, power: number] {
  if (typeof value === "number") {
    const [mantissa, power] = value.toExponential(digits - 1).split("e");
    return [Number(mantissa), Number(power)];
  }
  const decades = Math.floor(value.ln / Math.LN10);
  const [mantissa, carry] = scientific(Math.exp(value.ln - decades * Math.LN10), digits);
  return [mantissa, decades + carry];
}

function numberTex(value: number | Logarithm, digits: number): string {
  if (value === Infinity) return "\\infty";
  const [mantissa, power] = scientific(value, digits);
  if (power >= PLAIN_POWERS.min && power <= PLAIN_POWERS.max)
    return String(Number(`${mantissa}e${power}`));
  // The braces keep a line from breaking inside a number.
  return mantissa === 1 ? `10^{${power}}` : `${mantissa}{\\times}10^{${power}}`;
}

export function quantityTex(value: number | Logarithm, unit: string, digits: number): string {
  return numberTex(value, digits) + (unit && `\\,\\mathrm{${unit}}`);
}

/** The names of a formula's terms, in their order, each once. */
export function termsIn(formula: string): string[] {
  return [...new Set(Array.from(formula.matchAll(TERM), ([, name]) => name!))];
}

export function withSymbols(formula: string, symbolOf: (name: string) => string): string {
  return formula
    .replaceAll("*", "\\,")
    .replace(TERM, (_, name: string, caret: string) => ` ${symbolOf(name)}${caret}`);
}

export function withValues(formula: string, valueOf: (name: string) => string): string {
  return formula
    .replaceAll("*", "\\cdot")
    .replace(TERM, (_, name: string, caret: string) =>
      caret ? `(${valueOf(name)})^` : valueOf(name),
    );
}
