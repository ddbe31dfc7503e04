import { lastingPoints, type LastingPoint } from "../../clutter/lasting-points.ts";
import { toDecibels } from "../../math/decibels.ts";
import { drawExponential } from "../../math/random/exponential.ts";
import { createRandom } from "../../math/random/generator.ts";
import { weibullExceededBy } from "../../math/random/weibull.ts";
import { clutterScaleM2, linkBudget } from "../../radar/link-budget.ts";
import { lnPathGain } from "../../radar/path-gain.ts";
import { rangeCell } from "../../radar/range-cell.ts";
import type { Scenario } from "../../scenario/parameters.ts";

/** Mean numbers of scatterers. More would blot the picture, and slow a slider. */
const MOST_IN_VIEW = 1500;
const MOST_SHOWN_IN_CELL = 400;
const MOST_SUMMED = 3000;

/** The clutter's streams are one number long, so none of them is this one. */
const TARGET_STREAM = [0, 0];

export interface LayoutRequest {
  scenario: Scenario;
  seed: number;
  /** How far from the radar the picture reaches. */
  extentM: number;
}

/** Scatterers as columns, which cross from a worker far faster than objects do. */
export interface Scatterers {
  xM: Float32Array;
  yM: Float32Array;
  rcsM2: Float32Array;
}

export interface Outcome {
  targetRcsM2: number;
  /** How many scatterers were added up. */
  scatterers: number;
  /** False if the cell held too many to add up. `scnrDb` is then only an upper bound. */
  complete: boolean;
  scnrDb: number;
  /** Null where an upper bound leaves it open. */
  seen: boolean | null;
  /** The larger part of what the target competes with. */
  rival: "clutter" | "noise";
}

export interface Layout {
  inCell: Scatterers;
  outsideCell: Scatterers;
  /** The share of each kind that is listed: under 1 where there are too many to show. */
  shown: { inCell: number; outsideCell: number };
  outcome: Outcome;
}

/** The scenario's density, or less if that would put over `most` scatterers in the ring. */
function cappedDensity(scenario: Scenario, most: number, innerM: number, outerM: number): number {
  const areaM2 = Math.PI * Math.max(0, outerM - innerM) * (outerM + innerM);
  return Math.min(scenario.clutterDensityPerM2, most / areaM2);
}

function columnsOf(points: readonly LastingPoint[], scenario: Scenario): Scatterers {
  const scaleM2 = clutterScaleM2(scenario);
  const column = (valueOf: (point: LastingPoint) => number) =>
    new Float32Array(points.map(valueOf));
  return {
    xM: column(({ rangeM, bearing }) => rangeM * Math.cos(bearing)),
    yM: column(({ rangeM, bearing }) => rangeM * Math.sin(bearing)),
    rcsM2: column(({ mark }) => scaleM2 * weibullExceededBy(mark, scenario.weibullShape)),
  };
}

/** Equations (2) and (5) for one layout, with each power in units of the mean echo over γ. */
function outcomeOf(
  { scenario, seed }: LayoutRequest,
  inCell: readonly LastingPoint[],
  complete: boolean,
): Outcome {
  const lnGain = lnPathGain(scenario);
  const { lnNoiseTerm, lnClutterStrength } = linkBudget(scenario, lnGain);
  const lnTargetGain = lnGain(scenario.targetRangeM);
  const noise = Math.exp(lnNoiseTerm);
  let clutter = 0;
  for (const { rangeM, mark } of inCell) {
    const lnWeight = scenario.cellModel === "narrow" ? 0 : lnGain(rangeM) - lnTargetGain;
    const crossSection = weibullExceededBy(mark, scenario.weibullShape);
    clutter += Math.exp(lnClutterStrength + lnWeight) * crossSection;
  }
  const echo = drawExponential(createRandom(seed, ...TARGET_STREAM));
  const clears = echo >= noise + clutter;
  return {
    targetRcsM2: echo * scenario.targetRcsM2,
    scatterers: inCell.length,
    complete,
    scnrDb: toDecibels((scenario.thresholdRatio * echo) / (noise + clutter)),
    seen: clears && !complete ? null : clears,
    rival: clutter > noise ? "clutter" : "noise",
  };
}

/** One draw of the clutter and the target, for Fig. 1. Its size is bounded for any scenario. */
export function drawLayout(request: LayoutRequest): Layout {
  const { scenario, seed, extentM } = request;
  const { farFieldM, clutterDensityPerM2: density } = scenario;
  const { innerM, outerM } = rangeCell(scenario);
  const visibleOuterM = Math.min(outerM, extentM);

  const viewDensity = cappedDensity(scenario, MOST_IN_VIEW, farFieldM, extentM);
  const cellDensity = Math.max(
    viewDensity,
    cappedDensity(scenario, MOST_SHOWN_IN_CELL, innerM, visibleOuterM),
  );
  const outsideCell = [
    ...lastingPoints(seed, viewDensity, farFieldM, Math.min(innerM, extentM)),
    ...lastingPoints(seed, viewDensity, outerM, extentM),
  ];
  // Where only some can be added up, the nearest are the brightest and give the closest bound.
  const summedToM = Math.min(outerM, Math.sqrt(innerM ** 2 + MOST_SUMMED / (Math.PI * density)));
  const summed = lastingPoints(seed, density, innerM, summedToM);
  const shareAt = (capped: number) => (capped < density ? capped / density : 1);

  return {
    inCell: columnsOf(lastingPoints(seed, cellDensity, innerM, visibleOuterM), scenario),
    outsideCell: columnsOf(outsideCell, scenario),
    shown: { inCell: shareAt(cellDensity), outsideCell: shareAt(viewDensity) },
    outcome: outcomeOf(request, summed, summedToM === outerM),
  };
}
