import { ClutterscopeError } from "../errors.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { DRAW_BUDGET } from "./cost.ts";
import { cellDraws } from "./echo-model.ts";

/** About how many draws one trial of the detector takes, with all its cells and looks. */
export function drawsPerCrossingTrial(scenario: Scenario): number {
  const { detector, cfarCells, looks } = scenario;
  const { layout, eachLook } = cellDraws(scenario);
  const cells = detector === "caCfar" || detector === "osCfar" ? 1 + cfarCells : 1;
  return 2 * looks + cells * (layout + looks * (1 + eachLook));
}

export function checkCrossingBudget(scenario: Scenario, trials: number): void {
  const most = Math.floor(DRAW_BUDGET / drawsPerCrossingTrial(scenario));
  if (trials <= most) return;
  const remedy =
    most > 0 ? `Ask for at most ${most} trials` : "Lower looks, cfarCells or clutterDensityPerM2";
  const budget = DRAW_BUDGET.toExponential(1).replace("+", "");
  const message =
    `trials is ${trials}, which is past the budget of ${budget} random draws, since P_D draws ` +
    `every echo of every look and reference cell. ${remedy}.`;
  throw new ClutterscopeError("too-large", message, "trials");
}
