import { scatterersInCell } from "../../radar/range-cell.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { emptyCellChance } from "../../theory/bright-clutter-limit.ts";
import { coverageExponents } from "../../theory/coverage.ts";
import { adviceFor, limitOf, type Limit } from "./advice.ts";
import { evaluate, type Evaluation } from "./evaluate.ts";
import { suggestionsFor, type Suggestion } from "./suggestions.ts";

export type { Limit, Suggestion };

/** A scenario's results, with what explains them. */
export interface Summary {
  evaluation: Evaluation;
  /** P_DC with no clutter. Times `clutterFactor`, it is P_DC. */
  noiseFactor: number;
  /** P_DC with no noise. */
  clutterFactor: number;
  /** The mean number. */
  scatterersInCell: number;
  emptyCellChance: number;
  limit: Limit;
  /** One sentence on what limits P_DC, and what would help. */
  advice: string;
  suggestions: Suggestion[];
}

export function summary(scenario: Scenario): Summary {
  const evaluation = evaluate(scenario);
  const exponents = coverageExponents(scenario);
  return {
    evaluation,
    noiseFactor: Math.exp(-exponents.noise),
    clutterFactor: Math.exp(-exponents.clutter),
    scatterersInCell: scatterersInCell(scenario),
    emptyCellChance: emptyCellChance(scenario),
    limit: limitOf(exponents),
    advice: adviceFor(scenario, evaluation, exponents),
    suggestions: suggestionsFor(scenario, evaluation),
  };
}
