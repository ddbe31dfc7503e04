import { digitsBeside, formatNumber, formatQuantity } from "../../core/quantity/format.ts";
import {
  labelInSentence,
  PARAMETERS,
  type NumericKey,
  type Scenario,
} from "../../core/scenario/parameters.ts";
import { requirementOf } from "../../core/scenario/requirement.ts";
import { RESULTS } from "../../core/scenario/results.ts";
import { blindSpacing } from "../../core/studies/coverage/landmarks.ts";
import type { KeyAxis } from "../../core/studies/solve/key-axis.ts";
import type { Solution, SolveRequest } from "../../core/studies/solve/solve.ts";

/** Enough to show a rounded value in full. */
export const ALL_DIGITS = 11;

/** A cause is named only if it has more than this share of the loss. */
const MIN_SHARE = 0.1;

const NOUNS: Partial<Record<NumericKey, string>> = {
  txPowerDbm: "power",
  targetRangeM: "range",
  arrayElements: "number of elements",
  steeredElements: "number of steered elements",
  looks: "number of looks",
  pulses: "number of pulses",
  cfarCells: "number of reference cells",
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
  // A limit of the hardware, unlike one of the accepted range, is part of the answer.
  const saysMin = from > min || (min > PARAMETERS[key].min && key !== "targetRangeM");
  const saysMax =
    to < max || (max < PARAMETERS[key].max && key !== "farFieldM" && key !== "targetSpeedMps");
  if (saysMin) return saysMax ? `${low} to ${high}` : `at least ${low}`;
  return saysMax ? `up to ${high}` : `any ${nounOf(key)}`;
}

export function headlineFor(key: NumericKey, intervals: [number, number][], axis: KeyAxis): string {
  const parts = intervals.map((interval) => describeInterval(key, interval, axis));
  const listed = parts.length > 3 ? [parts[0], "…", parts.at(-1)].join(", ") : parts.join(", or ");
  return listed.replace(/^./, (first) => first.toUpperCase());
}

/** What the headline leaves unsaid about where the search ended. */
function limitOf(key: NumericKey, scenario: Scenario): string {
  const period = key === "targetSpeedMps" ? blindSpacing(key, scenario) : null;
  if (period !== null) return `, and so on every ${formatQuantity(period, PARAMETERS[key].unit)}`;
  return key === "bandwidthHz" ? ", with a band no wider than its carrier" : "";
}

export function whereItPasses({ key, scenario }: SolveRequest, solution: Solution, axis: KeyAxis) {
  const required = formatNumber(requirementOf(scenario).required, ALL_DIGITS);
  const value = scenario[key];
  const claim =
    `With all else unchanged, such a ${nounOf(key)} gives ${RESULTS[scenario.metric].symbol} ≥ ${required}${limitOf(key, scenario)}.`.replace(
      / a (?=[aeiou])/,
      " an ",
    );
  if (value === null) return claim;
  const holdsIt = ([from, to]: [number, number]) => from <= value && value <= to;
  const present = `${claim} The present ${formatQuantity(value, PARAMETERS[key].unit, 4)}`;
  if (value < axis.min || value > axis.max) return `${present} is outside what was searched.`;
  if (solution.intervals.some(holdsIt)) return `${present} does.`;
  return solution.undecided.some(holdsIt) ? `${present} is undecided.` : `${present} does not.`;
}

/** The metric at the best value: as it is, had the clutter cast no shadows, and in noise alone. */
export interface BestCase {
  best: number;
  unshadowed: number;
  withoutClutter: number;
}

/** The losses multiply, so each cause has a share of the logarithm. */
function culprit({ best, unshadowed, withoutClutter }: BestCase): string {
  if (withoutClutter <= best) return "noise caps";
  const share = (value: number) => Math.log(value) / Math.log(best);
  const toNoise = share(withoutClutter);
  // Shadows dim the clutter too, so they can help. They then take no blame.
  const toShadows = unshadowed <= best ? 0 : 1 - share(Math.min(unshadowed, withoutClutter));
  const shares = { shadows: toShadows, clutter: 1 - toShadows - toNoise, noise: toNoise };
  const named = Object.entries(shares).flatMap(([cause, part]) => (part > MIN_SHARE ? cause : []));
  const last = named.pop();
  if (named.length > 0) return `${named.join(", ")} and ${last} together cap`;
  return last === "shadows" ? "shadows cap" : `${last} caps`;
}

export function whyNowhere({ key, scenario }: SolveRequest, found: BestCase): string {
  const { best } = found;
  const level = requirementOf(scenario).required;
  const cap = formatQuantity(best, "probability", digitsBeside(best, level, 2));
  const required = formatNumber(level, ALL_DIGITS);
  return `No ${nounOf(key)} reaches ${required}: ${culprit(found)} it at ${cap}.`;
}
