import { isClustered, planClusters } from "../clutter/cluster-sampler.ts";
import { ClutterscopeError } from "../errors.ts";
import { clamp } from "../math/spacing.ts";
import { linkBudget } from "../radar/link-budget.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { CLUSTER_DRAW_COST, DRAW_BUDGET, drawsPerShadow } from "./cost.ts";
import { drawnSector, scatterersDrawn } from "./drawn-region.ts";

/** Keeps the signal, and any sum of such powers, finite and above 0. */
const MAX_LN_SNR = 500;

/** With γ = S / N the noise term is 1, so the tables, and what they neglect, follow the noise. */
export function inNoiseUnits(scenario: Scenario): Scenario {
  const { lnSignal, lnNoise } = linkBudget(scenario);
  const lnSnr = clamp(lnSignal - lnNoise, -MAX_LN_SNR, MAX_LN_SNR);
  return { ...scenario, thresholdRatio: Math.exp(lnSnr) };
}

/** About how many draws one cell takes: for its layout, and for each look at its scatterers. */
export function cellDraws(anyUnits: Scenario): { layout: number; eachLook: number } {
  const scenario = inNoiseUnits(anyUnits);
  const scatterers = scatterersDrawn(scenario);
  const perScatterer = isClustered(scenario)
    ? CLUSTER_DRAW_COST * planClusters(scenario, drawnSector(scenario)).drawsPerScatterer
    : 2;
  const layout = scatterers > 0 ? (perScatterer + drawsPerShadow(scenario)) * scatterers : 0;
  return { layout, eachLook: 1.5 * scatterers };
}

/** About how many draws one trial of the detector takes, with all its cells and looks. */
export function drawsPerCrossingTrial(scenario: Scenario): number {
  const { detector, cfarCells, looks } = scenario;
  const { layout, eachLook } = cellDraws(scenario);
  const cells = detector === "caCfar" || detector === "osCfar" ? 1 + cfarCells : 1;
  return 2 * looks + drawsPerShadow(scenario) + cells * (layout + looks * (1 + eachLook));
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
