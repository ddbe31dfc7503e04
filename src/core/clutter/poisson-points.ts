import type { Random } from "../math/random/generator.ts";
import { drawPoisson } from "../math/random/poisson.ts";

/** Corollary 1.4, equation (22): r̄ = 1 / (2√ρ). With no scatterers there is no such distance. */
export function nearestNeighbourM(densityPerM2: number): number | null {
  return densityPerM2 > 0 ? 1 / (2 * Math.sqrt(densityPerM2)) : null;
}

/** The inverse of (22). */
export function densityForSpacing(distanceM: number): number {
  return 1 / (4 * distanceM ** 2);
}

/** A place in metres, with the radar at the origin. */
export interface Position {
  x: number;
  y: number;
}

/** A Poisson process in a square that is centred on the radar. */
export function poissonPointsInSquare(
  random: Random,
  densityPerM2: number,
  sideM: number,
): Position[] {
  return Array.from({ length: drawPoisson(random, densityPerM2 * sideM ** 2) }, () => ({
    x: (random() - 0.5) * sideM,
    y: (random() - 0.5) * sideM,
  }));
}
