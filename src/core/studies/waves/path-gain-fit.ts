import { DEFAULT_SCENE, wavelengthOf } from "../../fdtd/scene.ts";
import { mean } from "../../math/statistics.ts";

export interface RingGain {
  rangeM: number;
  pathGain: number;
}

/** (30) with a power ratio of 1. It falls as r⁻², which is q = 1. */
export function freeSpacePathGain(rangeM: number, carrierHz = DEFAULT_SCENE.carrierHz): number {
  return wavelengthOf({ carrierHz }) / ((2 * Math.PI) ** 3 * rangeM ** 2);
}

/** Under this power ratio a ring is shut off from the source, and holds only rounding error. */
const MIN_POWER_RATIO = 1e-8;

export function isReached({ rangeM, pathGain }: RingGain, carrierHz?: number): boolean {
  return pathGain > MIN_POWER_RATIO ** 2 * freeSpacePathGain(rangeM, carrierHz);
}

/**
 * The q of H ∝ r^(−2q), by least squares on log-log axes. It is null unless the wave reaches
 * every ring, and they lie at two or more ranges.
 */
export function fittedExponent(rings: readonly RingGain[], carrierHz?: number): number | null {
  if (!rings.every((ring) => isReached(ring, carrierHz))) return null;
  const points = rings.map(({ rangeM, pathGain }) => ({
    x: Math.log(rangeM),
    y: Math.log(pathGain),
  }));
  if (new Set(points.map(({ x }) => x)).size < 2) return null;

  const centre = mean(points.map(({ x }) => x));
  const covariance = mean(points.map(({ x, y }) => (x - centre) * y));
  const variance = mean(points.map(({ x }) => (x - centre) ** 2));
  return -covariance / variance / 2;
}
