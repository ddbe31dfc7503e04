import type { Random } from "../math/random/generator.ts";
import { drawPoisson } from "../math/random/poisson.ts";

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
