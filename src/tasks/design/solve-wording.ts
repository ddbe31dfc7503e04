import { digitsBeside, formatNumber, formatQuantity } from "../../core/quantity/format.ts";
import { labelInSentence, PARAMETERS, type NumericKey } from "../../core/scenario/parameters.ts";
import type { KeyAxis } from "../../core/studies/solve/key-axis.ts";
import type { Solution, SolveRequest } from "../../core/studies/solve/solve.ts";

/** Enough to show a rounded value in full. */
export const ALL_DIGITS = 11;

/** One cause takes the blame alone if it has this share of the loss. */
const MAIN_SHARE = 0.9;

const NOUNS: Partial<Record<NumericKey, string>> = {
  txPowerDbm: "power",
  targetRangeM: "range",
  arrayElements: "number of elements",
};

function nounOf(key: NumericKey): string {
  return NOUNS[key] ?? labelInSentence(key);
}

/** "up to 13.5 m", or "196 MHz to 2.68 GHz". An end of the accepted range goes unsaid. */
function describeInterval(key: NumericKey, [from, to]: [number, number], { min, max }: KeyAxis) {
  const [low, high] = [from, to].map((end) =>
    formatQuantity(end, PARAMETERS[key].unit, ALL_DIGITS),
  ) as [string, string];
  if (from === to) return low;
  if (from === min) return to === max ? `any ${nounOf(key)}` : `up to ${high}`;
  return to === max ? `at least ${low}` : `${low} to ${high}`;
}

export function headlineFor(key: NumericKey, intervals: [number, number][], axis: KeyAxis): string {
  const parts = intervals.map((interval) => describeInterval(key, interval, axis));
  const listed = parts.length > 3 ? [parts[0], "…", parts.at(-1)].join(", ") : parts.join(", or ");
  return listed.replace(/^./, (first) => first.toUpperCase());
}

export function whereItPasses({ key, scenario }: SolveRequest, solution: Solution) {
  const required = formatNumber(scenario.requiredPdc, ALL_DIGITS);
  const value = scenario[key];
  const claim = `With all else unchanged, such a ${nounOf(key)} gives P_DC ≥ ${required}.`.replace(
    / a (?=[aeiou])/,
    " an ",
  );
  if (value === null) return claim;
  const holdsIt = ([from, to]: [number, number]) => from <= value && value <= to;
  const present = `${claim} The present ${formatQuantity(value, PARAMETERS[key].unit, 4)}`;
  if (solution.intervals.some(holdsIt)) return `${present} does.`;
  return solution.undecided.some(holdsIt) ? `${present} is undecided.` : `${present} does not.`;
}

function culprit(bestPdc: number, withoutClutter: number): string {
  const noiseShare = withoutClutter === 0 ? 1 : Math.log(withoutClutter) / Math.log(bestPdc);
  if (noiseShare >= MAIN_SHARE) return "noise caps";
  return noiseShare <= 1 - MAIN_SHARE ? "clutter caps" : "clutter and noise together cap";
}

/** `withoutClutter` is P_DC at the best value, had there been noise alone. */
export function whyNowhere(
  { key, scenario }: SolveRequest,
  bestPdc: number,
  withoutClutter: number,
) {
  const { requiredPdc } = scenario;
  const cap = formatQuantity(bestPdc, "probability", digitsBeside(bestPdc, requiredPdc, 2));
  const required = formatNumber(requiredPdc, ALL_DIGITS);
  return `No ${nounOf(key)} reaches ${required}: ${culprit(bestPdc, withoutClutter)} it at ${cap}.`;
}
