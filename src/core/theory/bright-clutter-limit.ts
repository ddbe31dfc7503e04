import { linkBudget } from "../radar/link-budget.ts";
import { scatterersInCell } from "../radar/range-cell.ts";
import type { Scenario } from "../scenario/parameters.ts";

/** The chance that the range cell holds no scatterer at all. */
export function emptyCellChance(scenario: Scenario): number {
  return Math.exp(-scatterersInCell(scenario));
}

/**
 * Corollaries 1.1 and 1.2: P_DC as the clutter RCS grows without bound. J falls to 0 for every
 * shape, so the target is seen only when its cell is empty.
 */
export function brightClutterLimit(scenario: Scenario): number {
  const noiseTerm = Math.exp(linkBudget(scenario).lnNoiseTerm);
  return Math.exp(-noiseTerm) * emptyCellChance(scenario);
}
