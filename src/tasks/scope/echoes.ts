import gamma from "@stdlib/math-base-special-gamma";
import { clusterSampler, isClustered, planClusters } from "../../core/clutter/cluster-sampler.ts";
import { rangeAtShare } from "../../core/clutter/sector.ts";
import { shadowSampler } from "../../core/clutter/shadow-sampler.ts";
import { drawExponential } from "../../core/math/random/distributions.ts";
import type { Random } from "../../core/math/random/generator.ts";
import { drawPoisson } from "../../core/math/random/poisson.ts";
import { drawnSector, scatterersDrawn } from "../../core/montecarlo/drawn-region.ts";
import { lnAntennaGain } from "../../core/radar/antenna.ts";
import { linkBudget } from "../../core/radar/link-budget.ts";
import { heightGapM, slantRangeM } from "../../core/radar/mount.ts";
import { lnRangeWeight } from "../../core/radar/range-cell.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";

/** The mean powers of a range cell's echoes in one pulse, in units of its noise. */
export interface Echoes {
  /** Before any shadow. */
  target: number;
  /** The two-way gain past the blockers of a new path. Every scatterer's power holds its own. */
  drawShadow: (random: Random) => number;
  /** A new layout: one power for each scatterer. */
  drawLayout: (random: Random) => number[];
  /** About how many points a layout draws. */
  draws: number;
  /** The same for the blockers of its scatterers' paths, and of the target's. */
  blockers: { layout: number; target: number };
}

/** Far past any radar, yet safe to square and add. */
const LN_STRONGEST = 230;

const powerOf = (lnPower: number) => Math.exp(Math.min(lnPower, LN_STRONGEST));

/** The mean of a Weibull RCS over its scale. */
export const meanOverScale = (shape: number) => gamma(1 + 1 / shape);

/**
 * The one place where an echo's mean power is set, for the cell at the scenario's target.
 * Only `share` of the cell's scatterers are drawn, but all that block them.
 */
export function cellEchoes(whole: Scenario, share = 1): Echoes {
  const shadows = shadowSampler(whole);
  const drawShadow = shadows?.drawGain ?? (() => 1);
  const given = { ...whole, clutterDensityPerM2: share * whole.clutterDensityPerM2 };
  // The budget of one pulse holds no Doppler gain: the scope earns that by filtering.
  const scenario = { ...given, pulses: 1 };
  const { lnSignal, lnNoise, lnNoiseTerm, lnClutterStrength } = linkBudget(scenario);
  const lnScatterer =
    lnClutterStrength - lnNoiseTerm + Math.log(meanOverScale(scenario.weibullShape));
  const lnBeam = lnAntennaGain(scenario);
  const lnRange = lnRangeWeight(scenario);
  const gapM = heightGapM(scenario);
  const scatterer = (random: Random, groundM: number, bearing: number) =>
    drawShadow(random) *
    powerOf(lnScatterer + lnBeam(bearing) + lnRange(slantRangeM(groundM, gapM)));

  const ground = drawnSector(given);
  const meanCount = scatterersDrawn(given);
  const target = powerOf(lnSignal - lnNoise);
  const perPath = shadows?.meanPoints ?? 0;
  const blockers = { layout: meanCount * perPath, target: perPath };

  if (!isClustered(scenario)) {
    const drawLayout = (random: Random) =>
      Array.from({ length: drawPoisson(random, meanCount) }, () =>
        scatterer(
          random,
          rangeAtShare(ground.innerM, ground.outerM, random()),
          ground.halfAngle * random(),
        ),
      );
    return { target, drawShadow, drawLayout, draws: meanCount, blockers };
  }

  const { meanTries, draw } = clusterSampler(scenario, ground);
  function drawClusters(random: Random): number[] {
    const powers: number[] = [];
    for (let left = drawPoisson(random, meanTries); left > 0; left--) {
      const { rangesM, bearings, count } = draw(random);
      for (let index = 0; index < count; index++)
        powers.push(scatterer(random, rangesM[index]!, bearings[index]!));
    }
    return powers;
  }
  const draws = meanCount * planClusters(scenario, ground).drawsPerScatterer;
  return { target, drawShadow, drawLayout: drawClusters, draws, blockers };
}

const gammaTwo = (random: Random) => (drawExponential(random) + drawExponential(random)) / 2;

const SWERLING = {
  swerling0: { draw: () => 1, eachLook: false },
  swerling1: { draw: drawExponential, eachLook: false },
  swerling2: { draw: drawExponential, eachLook: true },
  swerling3: { draw: gammaTwo, eachLook: false },
  swerling4: { draw: gammaTwo, eachLook: true },
} satisfies Record<Scenario["targetModel"], unknown>;

/** The target's RCS over its mean, at each look. */
export function drawTargetRcs({ targetModel, looks }: Scenario, random: Random): number[] {
  const { draw, eachLook } = SWERLING[targetModel];
  const kept = draw(random);
  return Array.from({ length: looks }, () => (eachLook ? draw(random) : kept));
}
