import { formatQuantity } from "../../core/quantity/format.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { coverageSteps } from "../../core/studies/coverage/coverage.ts";
import { clutterFactorOf } from "../advice/summary.ts";
import { CLUTTER_EQUATIONS } from "./clutter-equations.ts";
import { COVERAGE_EQUATIONS } from "./coverage-equations.ts";
import { TERMS } from "./terms.ts";
import { RADAR_EQUATIONS } from "./radar-equations.ts";
import { quantityTex, termsIn, withSymbols, withValues } from "./tex.ts";
import type { Costly, Equation, Logarithm, Term } from "./types.ts";

export const EQUATIONS = { ...COVERAGE_EQUATIONS, ...CLUTTER_EQUATIONS, ...RADAR_EQUATIONS };

/** A quantity whose derivation can be shown. */
export type DerivationKey = keyof typeof EQUATIONS;

const RESULT_DIGITS = 3;
const TERM_DIGITS = 5;

/** A path gain under this comes mostly from the exponential of attenuation. */
const MIN_SPREADING_GAIN = 1e-30;

export interface DerivationTerm {
  name: string;
  symbolTex: string;
  valueTex: string;
  familiar?: string;
  /** The key of its own derivation, if it has one. */
  opens?: DerivationKey;
}

/** One step of the derivation: an equation, the same with its numbers, and what it comes to. */
export interface Derivation extends Omit<Equation, "formula"> {
  name: string;
  symbolTex: string;
  formulaTex?: string;
  /** Present only where this arithmetic gives the result. */
  valuesTex?: string;
  resultTex?: string;
  /** The result in SI units. */
  value: number | null;
  /** The result as the rest of the page writes it, if it does. */
  shown?: string;
  /** Whether `shown` is in decibels where the equation's result is not. */
  isConverted: boolean;
  terms: DerivationTerm[];
}

function* costlyValues(scenario: Scenario, key: DerivationKey): Generator<undefined, Costly, void> {
  if (key !== "pdc" && key !== "clutterFactor") return { pdc: null, clutterFactor: null };
  const pdc = yield* coverageSteps(scenario);
  if (key === "pdc") return { pdc, clutterFactor: null };
  const clutterFactor = yield* clutterFactorOf(scenario, pdc);
  return { pdc, clutterFactor };
}

/** An exponential magnifies the rounding of its argument, so a tiny result needs longer terms. */
function digitsFor(subject: Term, value: number | null): number {
  const isAbsorbed = subject === TERMS.pathGain && value !== null && value < MIN_SPREADING_GAIN;
  const isExponential =
    subject.shownAs === "probability" || subject === TERMS.elevation || isAbsorbed;
  if (!isExponential || !value) return TERM_DIGITS;
  return TERM_DIGITS + Math.floor(Math.log10(Math.max(1, -Math.log(value))));
}

function derivationOf(name: string): DerivationKey | undefined {
  if (name === "masking") return "j";
  return name in EQUATIONS ? (name as DerivationKey) : undefined;
}

function derivationTerm(
  name: string,
  scenario: Scenario,
  costly: Costly,
  digits: number,
): DerivationTerm {
  const term = (TERMS as Record<string, Term>)[name]!;
  const value = term.value(scenario, costly);
  return {
    name: term.name,
    symbolTex: term.symbol,
    valueTex: value === null ? "\\text{unknown}" : quantityTex(value, term.unit, digits),
    familiar: term.familiar?.(scenario),
    opens: derivationOf(name),
  };
}

function asNumber(value: number | Logarithm | null): number | null {
  return value === null || typeof value === "number" ? value : Math.exp(value.ln);
}

export function* derivation(request: {
  scenario: Scenario;
  key: DerivationKey;
}): Generator<undefined, Derivation, void> {
  const { scenario, key } = request;
  const subject: Term = TERMS[key];
  const costly = yield* costlyValues(scenario, key);
  const found = subject.value(scenario, costly);
  const value = asNumber(found);
  const { formula, ...about }: Equation = EQUATIONS[key](scenario, found !== null);

  const digits = digitsFor(subject, value);
  const terms = new Map(
    termsIn(formula ?? "").map((name) => [name, derivationTerm(name, scenario, costly, digits)]),
  );
  const isArithmetic = formula !== undefined && about.method === undefined && found !== null;
  return {
    ...about,
    name: subject.name,
    symbolTex: subject.symbol,
    formulaTex: formula && withSymbols(formula, (name) => terms.get(name)!.symbolTex),
    valuesTex: isArithmetic ? withValues(formula, (name) => terms.get(name)!.valueTex) : undefined,
    resultTex: found === null ? undefined : quantityTex(found, subject.unit, RESULT_DIGITS),
    value,
    shown:
      subject.familiar?.(scenario) ?? (subject.shownAs && formatQuantity(value, subject.shownAs)),
    isConverted: subject.familiar !== undefined,
    terms: [...terms.values()],
  };
}
