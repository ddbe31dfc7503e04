import { drawExponential } from "../../core/math/random/distributions.ts";
import { createRandom } from "../../core/math/random/generator.ts";

/** Past the far edge of any accepted range cell, and of any view of one. */
const WORLD_RADIUS_M = 1e7;

export interface LastingPoint {
  rangeM: number;
  bearing: number;
  /** Uniform on (0, 1), and the point's own for good: its RCS is drawn from it. */
  mark: number;
  /** Its echo's phase, in radians. */
  phase: number;
}

/** A ring, in squared ranges, that is known to be empty up to a density. */
interface Ring {
  from: number;
  to: number;
  emptyUpTo: number;
  key: number;
}

/**
 * The points between two ranges of one Poisson process that covers the whole plane. A seed's
 * points stay put whatever part is asked for, and a higher density only adds to them.
 *
 * As density rises from 0, a ring's first point appears after an exponential wait, and splits it
 * into two independent rings. Only those that meet the request are followed, so the cost is that
 * of the points returned, however thin or distant the part.
 */
export function lastingPoints(
  seed: number,
  densityPerM2: number,
  innerM: number,
  outerM: number,
): LastingPoint[] {
  const points: LastingPoint[] = [];
  const rings: Ring[] = [{ from: 0, to: WORLD_RADIUS_M ** 2, emptyUpTo: 0, key: 0 }];

  for (let ring = rings.pop(); ring; ring = rings.pop()) {
    const { from, to } = ring;
    const random = createRandom(seed, ring.key);
    const appearsAt = ring.emptyUpTo + drawExponential(random) / (Math.PI * (to - from));
    if (appearsAt > densityPerM2) continue;

    const split = from + (to - from) * random();
    const rangeM = Math.sqrt(split);
    const bearing = 2 * Math.PI * random();
    const mark = random();
    const nearer = { from, to: split, emptyUpTo: appearsAt, key: Math.floor(random() * 2 ** 52) };
    const farther = { from: split, to, emptyUpTo: appearsAt, key: nearer.key + 1 };
    if (rangeM >= innerM) rings.push(nearer);
    if (rangeM < outerM) rings.push(farther);
    if (rangeM < innerM || rangeM >= outerM) continue;
    points.push({ rangeM, bearing, mark, phase: 2 * Math.PI * random() });
  }
  return points;
}
