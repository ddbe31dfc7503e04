import { ClutterscopeError } from "../errors.ts";
import { clamp } from "../math/spacing.ts";
import { rangeCell, scatterersInCell } from "../radar/range-cell.ts";
import type { Scenario } from "../scenario/parameters.ts";

/** The most targets and scatterers that one simulation may draw: a few minutes of one core. */
export const DRAW_BUDGET = 2e10;

/** More fall out of the processor's cache. Changing it changes every seed's count. */
const MAX_BLOCK_TRIALS = 8192;

/** Crowded cells get smaller blocks, so that they too spread over workers and report progress. */
const BLOCK_DRAWS = 2 ** 22;

/** Layers double in depth, so a trial draws up to twice what it took to lose it. */
const OVERSHOOT = 2;

/**
 * About how many draws a trial takes, on the high side. A trial stops once it is lost, which
 * bright clutter brings about long before a crowded cell is drawn in full.
 */
export function drawsPerTrial(scenario: Scenario): number {
  const { thresholdRatio, clutterRcsM2, targetRcsM2, targetRangeM, pathLossExponent } = scenario;
  const farthestM = scenario.cellModel === "narrow" ? targetRangeM : rangeCell(scenario).outerM;
  const weakestWeight = (targetRangeM / farthestM) ** (2 * pathLossExponent);
  const weakestEcho = (weakestWeight * thresholdRatio * clutterRcsM2) / targetRcsM2;
  const untilLost = OVERSHOOT * (1 + 1 / weakestEcho);
  return 1 + Math.min(scatterersInCell(scenario), untilLost);
}

/** Trials in one seeded block. It depends on the scenario alone, never on who runs the blocks. */
export function trialsPerBlock(scenario: Scenario): number {
  return clamp(Math.floor(BLOCK_DRAWS / drawsPerTrial(scenario)), 1, MAX_BLOCK_TRIALS);
}

export function trialsWithin(draws: number, scenario: Scenario): number {
  return Math.floor(draws / drawsPerTrial(scenario));
}

function roughly(count: number): string {
  return count < 1e4 ? String(Math.round(count)) : count.toExponential(1).replace("+", "");
}

export function checkBudget(scenario: Scenario, trials: number): void {
  const most = trialsWithin(DRAW_BUDGET, scenario);
  if (trials <= most) return;
  const remedy =
    most > 0
      ? `Ask for at most ${most} trials`
      : "Lower clutterDensityPerM2 or targetRangeM, or raise bandwidthHz";
  const message =
    `trials is ${trials}, which at about ${roughly(drawsPerTrial(scenario))} random draws each ` +
    `is past the budget of ${roughly(DRAW_BUDGET)} draws. ${remedy}.`;
  throw new ClutterscopeError("too-large", message, "trials");
}
