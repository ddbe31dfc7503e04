import { isClustered } from "../../core/clutter/cluster-sampler.ts";
import { groundDistanceM, slantRangeM } from "../../core/radar/mount.ts";
import { lastingClusters } from "./lasting-clusters.ts";
import { lastingPoints, type LastingPoint } from "./lasting-points.ts";
import { offHeading, type Sector } from "../../core/clutter/sector.ts";
import { LN_PER_DB } from "../../core/math/units.ts";
import { weibullExceededBy } from "../../core/math/random/distributions.ts";
import { drawnHalfAngle } from "../../core/montecarlo/drawn-region.ts";
import { lnAntennaGain } from "../../core/radar/antenna.ts";
import { clutterScaleM2 } from "../../core/radar/link-budget.ts";
import { cellHeightM, lnRangeWeight, rangeCell } from "../../core/radar/range-cell.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { outcomeOf, type Outcome, type WeightedPoint } from "./outcome.ts";
import { corridorOf, ownShadows, shadowCorners, type Corridor } from "./shadows.ts";

/** Mean numbers of scatterers. More would blot the picture, and slow a slider. */
const MAX_IN_VIEW = 1500;
const MAX_SHOWN_IN_CELL = 400;
const MAX_SUMMED = 3000;

/** A blocker that takes this much from the target's echo is pointed out. */
const LN_BLOCKING = -1 * LN_PER_DB;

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

export interface Layout {
  /** Those in the range cell and within the pattern, each with its weight w. */
  inCell: Scatterers & { weightDb: Float32Array };
  outsideCell: Scatterers;
  /** The share of each kind that is listed: under 1 where there are too many to show. */
  shown: { inCell: number; outsideCell: number };
  /** The scatterers' shadows, as x and y of four corners for each. */
  shadowsM: Float32Array;
  /** Those of the listed scatterers that each take over 1 dB from the target's echo. */
  blocking: Scatterers;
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

/**
 * A sector's points, with bearings from −π to π. Poisson points are picked from the share `turns`
 * of the full circle, which is drawn as a thinner ring with its bearings squeezed together.
 */
function pointsIn(
  { scenario, seed }: LayoutRequest,
  turns: number,
  density: number,
  sector: Sector,
): LastingPoint[] {
  if (isClustered(scenario)) {
    // Clusters lie on the ground, and the picture is in slant range, as a radar's own screen is.
    const gapM = cellHeightM(scenario);
    const innerM = groundDistanceM(sector.innerM, gapM);
    const outerM = groundDistanceM(sector.outerM, gapM);
    const clusters = { ...scenario, clutterDensityPerM2: density };
    return lastingClusters(seed, clusters, { ...sector, innerM, outerM }).map((point) => ({
      ...point,
      rangeM: slantRangeM(point.rangeM, gapM),
    }));
  }
  return lastingPoints(seed, density * turns, sector.innerM, sector.outerM)
    .map((point) => ({ ...point, bearing: offHeading(point.bearing) * turns }))
    .filter(({ bearing }) => Math.abs(bearing) <= sector.halfAngle);
}

/** The weighted points of a ring that lie within the pattern. */
function litPoints(
  request: LayoutRequest,
  turns: number,
  density: number,
  [innerM, outerM]: readonly [number, number],
): WeightedPoint[] {
  const { scenario } = request;
  const halfAngle = drawnHalfAngle(scenario);
  const lnBeam = lnAntennaGain(scenario);
  const lnRange = lnRangeWeight(scenario);
  return pointsIn(request, turns, density, { innerM, outerM, halfAngle }).map((point) => ({
    ...point,
    lnWeight: lnBeam(point.bearing) + lnRange(point.rangeM),
  }));
}

/** The cell, or if it holds too many to add up its heaviest part, which gives the closest bound. */
function summedRing(scenario: Scenario, turns: number): [innerM: number, outerM: number] {
  const { innerM, outerM } = rangeCell(scenario);
  const spanM2 = MAX_SUMMED / (Math.PI * scenario.clutterDensityPerM2 * turns);
  const centredM = Math.sqrt(Math.max(0, scenario.targetRangeM ** 2 - spanM2 / 2));
  const fromM = scenario.cellModel === "gaussian" ? Math.max(innerM, centredM) : innerM;
  return [fromM, Math.min(outerM, Math.sqrt(fromM ** 2 + spanM2))];
}

/**
 * All that stand in the corridor, even where the picture shows only a sample. They are the scene's
 * own, unless those are too many to go through, or are clustered as the model's blockers are not.
 */
function blockersIn(corridor: Corridor, request: LayoutRequest): LastingPoint[] | null {
  const { scenario, seed } = request;
  const density = scenario.clutterDensityPerM2;
  const [innerM, outerM] = [cellHeightM(scenario), corridor.farthestM];
  if (isClustered(scenario) || cappedDensity(scenario, MAX_SUMMED, innerM, outerM) < density)
    return corridor.draw(seed);
  const disc = { innerM, outerM, halfAngle: Math.PI };
  return pointsIn(request, 1, density, disc).filter((point) => corridor.lnGainOf(point) !== null);
}

/** Puts the target's blockers among the scatterers outside the cell, and finds what they do. */
function withBlockers(request: LayoutRequest, inCell: LastingPoint[], outside: LastingPoint[]) {
  const corridor = corridorOf(request.scenario);
  if (corridor === null) return { outsideCell: outside, blocking: [], shading: undefined };
  const lnGainOf = ownShadows(request.scenario, request.seed);
  const blockers = blockersIn(corridor, request);
  if (blockers === null)
    return { outsideCell: outside, blocking: [], shading: { lnTargetGain: null, lnGainOf } };

  const lnGains = blockers.map((point) => corridor.lnGainOf(point) ?? 0);
  const marksInCell = new Set(inCell.map(({ mark }) => mark));
  return {
    outsideCell: [
      ...outside.filter((point) => corridor.lnGainOf(point) === null),
      ...blockers.filter(({ mark }) => !marksInCell.has(mark)),
    ],
    blocking: blockers.filter((_, index) => lnGains[index]! < LN_BLOCKING),
    shading: { lnTargetGain: lnGains.reduce((sum, lnGain) => sum + lnGain, 0), lnGainOf },
  };
}

/** One draw of the clutter and the target, for Fig. 1. Its size is bounded for any scenario. */
export function drawLayout(request: LayoutRequest): Layout {
  const { scenario, seed, extentM } = request;
  const density = scenario.clutterDensityPerM2;
  const nearestM = Math.max(scenario.farFieldM, cellHeightM(scenario));
  const { innerM, outerM } = rangeCell(scenario);
  const visibleOuterM = Math.min(outerM, extentM);
  const halfAngle = drawnHalfAngle(scenario);

  // A beam may hold few enough to add up, though its whole ring does not.
  const crowded = cappedDensity(scenario, MAX_SUMMED, innerM, outerM) < density;
  const turns = crowded ? halfAngle / Math.PI : 1;
  const viewDensity = cappedDensity(scenario, MAX_IN_VIEW, nearestM, extentM);
  const cellDensity = Math.max(
    viewDensity,
    cappedDensity(scenario, MAX_SHOWN_IN_CELL / turns, innerM, visibleOuterM),
  );
  const view = { innerM: nearestM, outerM: extentM, halfAngle: Math.PI };
  const outside = pointsIn(request, 1, viewDensity, view).filter(
    ({ rangeM, bearing }) => rangeM < innerM || rangeM >= outerM || Math.abs(bearing) > halfAngle,
  );
  const ring = summedRing(scenario, turns);
  const summed = litPoints(request, turns, density, ring);
  const complete = ring[0] === innerM && ring[1] === outerM;
  const inCell =
    complete && cellDensity === density
      ? summed.filter(({ rangeM }) => rangeM < visibleOuterM)
      : litPoints(request, turns, cellDensity, [innerM, visibleOuterM]);
  const shareAt = (capped: number) => (capped < density ? capped / density : 1);
  const { outsideCell, blocking, shading } = withBlockers(request, inCell, outside);
  const casting = scenario.clutterWidthM > 0 ? [...inCell, ...outsideCell] : [];

  return {
    inCell: {
      ...columnsOf(inCell, scenario),
      weightDb: Float32Array.from(inCell, ({ lnWeight }) => lnWeight / LN_PER_DB),
    },
    outsideCell: columnsOf(outsideCell, scenario),
    shown: { inCell: shareAt(cellDensity), outsideCell: shareAt(viewDensity) },
    shadowsM: shadowCorners(scenario, casting, extentM),
    blocking: columnsOf(blocking, scenario),
    outcome: outcomeOf(scenario, seed, summed, complete, shading),
  };
}
