import { castsShadows } from "../clutter/blockers.ts";
import { isClustered, planClusters } from "../clutter/cluster-sampler.ts";
import { shadowSampler } from "../clutter/shadow-sampler.ts";
import { ClutterscopeError } from "../errors.ts";
import { clamp } from "../math/spacing.ts";
import { hasBackLobe, antennaPattern, lnAntennaGain } from "../radar/antenna.ts";
import { linkBudget } from "../radar/link-budget.ts";
import { isOutOfReach } from "../radar/mount.ts";
import { lnRangeWeight, rangeCell } from "../radar/range-cell.ts";
import { TARGET_LAW } from "../scenario/model-options.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { drawnHalfAngle, drawnSector, scatterersDrawn } from "./drawn-region.ts";

/** The most random draws that one value may take: a few seconds of one core. */
export const COVERAGE_DRAW_BUDGET = 4e8;

/** About how many of the paper's scatterers could be drawn in the time of one try or member. */
export const CLUSTER_DRAW_COST = 12;

/** The same for a path's Poisson count, and for each point that is placed beside it. */
const SHADOW_COST = { path: 6, point: 12 };

/** The most targets and scatterers that one simulation may draw: a few minutes of one core. */
export const DRAW_BUDGET = 2e10;

/** More fall out of the processor's cache. Changing it changes every seed's count. */
const MAX_BLOCK_TRIALS = 8192;

/** Crowded cells get smaller blocks, so that they too spread over workers and report progress. */
const BLOCK_DRAWS = 2 ** 22;

/** Layers double in depth, so a trial draws up to twice what it took to lose it. */
const OVERSHOOT = 2;

/** The core of a beam ends before the gain falls to this, which no sidelobe reaches. */
const LN_CORE_GAIN = Math.log(1 / 4);

/** What each option adds to the time that a scatterer takes, where the paper's model takes 1. */
const EXTRA_COST = {
  beam: { flat: 0, oneLobe: 1, sidelobes: 2 },
  cellModel: { narrow: 0, exact: 0, gaussian: 1 },
  clutterSum: { incoherent: 0, coherent: 0.5 },
};

function extraBeamCost(scenario: Scenario): number {
  const { lnGain, nulls } = antennaPattern(scenario);
  if (!lnGain) return EXTRA_COST.beam.flat;
  return nulls ? EXTRA_COST.beam.sidelobes : EXTRA_COST.beam.oneLobe;
}

/** A part of the cell where weights are high: its share of the scatterers, and its least weight. */
function brightCore(scenario: Scenario): { share: number; lnWeight: number } {
  const lnBeam = lnAntennaGain(scenario);
  const halfAngle = drawnHalfAngle(scenario);
  let angleShare = hasBackLobe(scenario) ? Math.PI / 2 / halfAngle : 1;
  while (lnBeam(angleShare * halfAngle) < LN_CORE_GAIN) angleShare /= 2;
  const lnBeamGain = lnBeam(angleShare * halfAngle);
  if (scenario.cellModel === "narrow") return { share: angleShare, lnWeight: lnBeamGain };

  const core = rangeCell({ ...scenario, cellModel: "exact" });
  const lnWeight = lnRangeWeight(scenario);
  // An elevation beam can leave the near edge the fainter one.
  const lnInner = scenario.elevationBeamwidthDeg === null ? Infinity : lnWeight(core.innerM);
  return {
    share: (angleShare * core.areaM2) / rangeCell(scenario).areaM2,
    lnWeight: lnBeamGain + Math.min(lnInner, lnWeight(core.outerM)),
  };
}

/** About how many draws the blockers of one echo's path take. 0 without shadows. */
export function drawsPerShadow(scenario: Scenario): number {
  const shadows = shadowSampler(scenario);
  return shadows ? SHADOW_COST.path + SHADOW_COST.point * shadows.meanPoints : 0;
}

/**
 * Where a share u of the scatterers is no deeper in shadow than the target, losing it takes up to
 * 1 / u times as many. That share is uniform, and the cell's count caps the mean at a logarithm.
 */
function shadowSlowdown(scenario: Scenario): number {
  return castsShadows(scenario) ? 1 + Math.log1p(scatterersDrawn(scenario)) : 1;
}

/** A trial stops once it is lost, which bright clutter brings about long before a crowd is drawn. */
function scatterersUntilLost(scenario: Scenario): number {
  const { lnNoiseTerm, lnClutterStrength } = linkBudget(scenario);
  // A blocker's edge can brighten a steady target.
  const isSteady = TARGET_LAW[scenario.targetModel] === "steady" && !castsShadows(scenario);
  if (isSteady && lnNoiseTerm > 0) return OVERSHOOT;
  if (scenario.clutterSum === "coherent") return Infinity;
  const { share, lnWeight } = brightCore(scenario);
  return (OVERSHOOT * (1 + Math.exp(-lnClutterStrength - lnWeight))) / share;
}

function clusteredDraws(scenario: Scenario): number {
  const { companions, drawsPerScatterer } = planClusters(scenario, drawnSector(scenario));
  // Clusters come whole, and the first to reach the bright core may be long in coming.
  const untilLost = scatterersUntilLost(scenario) + companions / brightCore(scenario).share;
  const scatterers = Math.min(scatterersDrawn(scenario), untilLost * shadowSlowdown(scenario));
  const shadows = drawsPerShadow(scenario) * (1 + scatterers);
  return CLUSTER_DRAW_COST * (1 + drawsPerScatterer * scatterers) + shadows;
}

/** About how many draws a trial takes, on the high side. A slower draw counts as several. */
export function drawsPerTrial(scenario: Scenario): number {
  if (isOutOfReach(scenario)) return 1;
  if (isClustered(scenario)) return clusteredDraws(scenario);
  const cost =
    1 +
    extraBeamCost(scenario) +
    EXTRA_COST.cellModel[scenario.cellModel] +
    EXTRA_COST.clutterSum[scenario.clutterSum];
  const untilLost = scatterersUntilLost(scenario) * shadowSlowdown(scenario);
  const scatterers = Math.min(scatterersDrawn(scenario), untilLost);
  return 1 + cost * scatterers + drawsPerShadow(scenario) * (1 + scatterers);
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
