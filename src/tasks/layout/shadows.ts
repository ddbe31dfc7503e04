import {
  blockedStretch,
  FRESNEL_REACH,
  fresnelRadiusM,
  stripGain,
} from "../../core/clutter/blockers.ts";
import { createRandom } from "../../core/math/random/generator.ts";
import {
  groundDistanceM,
  heightGapM,
  slantRangeM,
  targetDistanceM,
} from "../../core/radar/mount.ts";
import { wavelengthM } from "../../core/radar/path-gain.ts";
import { rangeCellWidthM } from "../../core/radar/range-cell.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { gainLaw } from "../../core/theory/shadow/law.ts";
import { lastingPoints, type LastingPoint } from "./lasting-points.ts";

/** The mean number of scatterers drawn for the target's path. More would slow a slider. */
const MAX_ON_PATH = 3000;

/** Clusters take 1 and 2. */
const STREAMS = { path: 3, gains: 4 };

/** The strip of ground from which a scatterer can block the target. */
export interface Corridor {
  /** No part of it lies beyond this slant range. */
  farthestM: number;
  /** ln |t|⁴ of a scatterer. Null if it stands outside. */
  lnGainOf: (point: LastingPoint) => number | null;
  /** Poisson blockers of its own, for a picture that lacks them. Null if there are too many. */
  draw: (seed: number) => LastingPoint[] | null;
}

export function corridorOf(scenario: Scenario): Corridor | null {
  const stretch = blockedStretch(scenario);
  if (stretch === null || scenario.clutterDensityPerM2 === 0) return null;
  const [fromM, toM] = stretch;
  const gapM = heightGapM(scenario);
  const path = {
    widthM: scenario.clutterWidthM,
    pathM: targetDistanceM(scenario),
    wavelengthM: wavelengthM(scenario.carrierHz),
    cellM: rangeCellWidthM(scenario.bandwidthHz),
  };
  const reachAt = (alongM: number) =>
    path.widthM / 2 + FRESNEL_REACH * fresnelRadiusM(alongM, path.pathM, path.wavelengthM);

  function lnGainOf({ rangeM, bearing }: LastingPoint): number | null {
    const groundM = groundDistanceM(rangeM, gapM);
    const [alongM, besideM] = [groundM * Math.cos(bearing), groundM * Math.sin(bearing)];
    if (alongM < fromM || alongM >= toM || Math.abs(besideM) > reachAt(alongM)) return null;
    return Math.log(Math.max(Number.MIN_VALUE, stripGain({ ...path, alongM, besideM })));
  }

  // A disc is unrolled into a band, area for area. Its width moves in steps, so that points stay put.
  function draw(seed: number): LastingPoint[] | null {
    const halfWidthM = 2 ** Math.ceil(Math.log2(reachAt(path.pathM / 2)));
    const density = scenario.clutterDensityPerM2;
    if (density * 2 * halfWidthM * (toM - fromM) > MAX_ON_PATH) return null;
    const radiusAt = (alongM: number) => Math.sqrt((2 * halfWidthM * alongM) / Math.PI);
    const ownSeed = Math.floor(createRandom(seed, STREAMS.path, 0)() * 2 ** 52);
    return lastingPoints(ownSeed, density, radiusAt(fromM), radiusAt(toM))
      .map((point) => {
        const alongM = (Math.PI * point.rangeM ** 2) / (2 * halfWidthM);
        const besideM = halfWidthM * (point.bearing / Math.PI - 1);
        const rangeM = slantRangeM(Math.hypot(alongM, besideM), gapM);
        return { ...point, rangeM, bearing: Math.atan2(besideM, alongM) };
      })
      .filter((point) => lnGainOf(point) !== null);
  }

  const farthestM = slantRangeM(Math.hypot(toM, reachAt(path.pathM / 2)), gapM);
  return { farthestM, lnGainOf, draw };
}

/** A scatterer ↦ ln g of its own echo: as in the model, an independent draw from the target's law. */
export function ownShadows(scenario: Scenario, seed: number): (point: LastingPoint) => number {
  const { lnGains, chances } = gainLaw(scenario);
  let total = 0;
  const cumulative = chances.map((chance) => (total += Math.max(0, chance)));
  return ({ mark }) => {
    const drawn = createRandom(seed, STREAMS.gains, Math.floor(mark * 2 ** 52))();
    let [low, high] = [0, cumulative.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (cumulative[middle]! < drawn * total) low = middle + 1;
      else high = middle;
    }
    return lnGains[low]!;
  };
}

/** Where a target is hidden by a scatterer, in multiples of that scatterer's ground distance. */
function shadowSpan(scenario: Scenario): [near: number, far: number] | null {
  const { clutterHeightM: topM, radarHeightM, targetHeightM } = scenario;
  if (topM === null || topM >= Math.max(radarHeightM, targetHeightM)) return [1, Infinity];
  if (topM <= Math.min(radarHeightM, targetHeightM)) return null;
  const crossing = (targetHeightM - radarHeightM) / (topM - radarHeightM);
  return radarHeightM > targetHeightM ? [1, crossing] : [crossing, Infinity];
}

/** The geometric shadows in the picture's slant ranges: x and y of four corners for each. */
export function shadowCorners(
  scenario: Scenario,
  points: readonly LastingPoint[],
  extentM: number,
): Float32Array {
  const span = shadowSpan(scenario);
  if (span === null) return new Float32Array();
  const gapM = heightGapM(scenario);
  const halfWidthM = scenario.clutterWidthM / 2;
  const corners = points.flatMap(({ rangeM, bearing }) => {
    const groundM = groundDistanceM(rangeM, gapM);
    const nearM = slantRangeM(span[0] * groundM, gapM);
    if (groundM < scenario.farFieldM || nearM >= extentM) return [];
    const farM = Math.min(extentM, slantRangeM(span[1] * groundM, gapM));
    const [cosine, sine] = [Math.cos(bearing), Math.sin(bearing)];
    const corner = (outM: number, acrossM: number) => [
      outM * cosine - acrossM * sine,
      outM * sine + acrossM * cosine,
    ];
    const [nearHalfM, farHalfM] = [halfWidthM * span[0], (halfWidthM * farM) / groundM];
    return [
      ...corner(nearM, -nearHalfM),
      ...corner(farM, -farHalfM),
      ...corner(farM, farHalfM),
      ...corner(nearM, nearHalfM),
    ];
  });
  return new Float32Array(corners);
}
