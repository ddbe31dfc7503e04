import type { Random } from "../math/random/generator.ts";
import { drawNormalPair } from "../math/random/distributions.ts";
import { drawPoisson } from "../math/random/poisson.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { offHeading, rangeAtShare, type Sector } from "./sector.ts";

/** A Thomas process: Poisson centres, each with a Poisson number of members, normal around it. */
export type Clusters = Pick<Scenario, "clutterDensityPerM2" | "clusterSize" | "clusterSpreadM">;

/** In deviations. About one member in a million strays further along an axis, and is left out. */
export const REACH = 5;

/** Over 30 deviations above the largest mean size. */
const MAX_MEMBERS = 2048;

/** Draws those members of one cluster that fall in a sector, at a cost that follows their number. */
export class ClusterMembers {
  readonly rangesM = new Float64Array(MAX_MEMBERS);
  /** From −π to π. */
  readonly bearings = new Float64Array(MAX_MEMBERS);
  count = 0;

  readonly #clusters: Clusters;
  readonly #sector: Sector;

  constructor(clusters: Clusters, sector: Sector) {
    this.#clusters = clusters;
    this.#sector = sector;
  }

  /** Keeps a member whose range is already known to lie in the sector, if its bearing does too. */
  add(rangeM: number, anyBearing: number): void {
    const bearing = offHeading(anyBearing);
    if (Math.abs(bearing) > this.#sector.halfAngle) return;
    this.rangesM[this.count] = rangeM;
    this.bearings[this.count++] = bearing;
  }

  /**
   * Members are a Poisson process about their centre. So they can be had by thinning an even one,
   * as dense as their peak, on the patch of the sector within reach. Where that would take more
   * draws than the cluster has members, the whole cluster is drawn.
   */
  drawAround(random: Random, centreM: number, centreBearing: number): void {
    const { clusterSize, clusterSpreadM: spreadM } = this.#clusters;
    const { innerM, outerM, halfAngle } = this.#sector;
    const reachM = REACH * spreadM;
    const nearM = Math.max(innerM, centreM - reachM);
    const farM = Math.min(outerM, centreM + reachM);
    if (farM <= nearM) return;

    // A point at range r, an angle a from the centre, is √((r − d)² + 4 r d sin²(a/2)) from it.
    const chordSquare = 4 * nearM * centreM;
    const reachAngle =
      chordSquare > reachM * reachM ? 2 * Math.asin(reachM / Math.sqrt(chordSquare)) : Math.PI;
    const gapAngle = Math.abs(centreBearing) - halfAngle;
    if (gapAngle > reachAngle) return;
    const gapM = Math.max(0, nearM - centreM, centreM - farM);
    const leastSquare =
      gapM * gapM + (gapAngle > 0 ? chordSquare * Math.sin(gapAngle / 2) ** 2 : 0);
    const falloff = 1 / (2 * spreadM * spreadM);
    const patchAngle = Math.min(reachAngle, halfAngle);
    const patchM2 = patchAngle * (farM - nearM) * (farM + nearM);
    const drawsPerMember = (patchM2 * falloff * Math.exp(-falloff * leastSquare)) / Math.PI;
    if (drawsPerMember >= 1) {
      this.#drawWhole(random, centreM, centreBearing);
      return;
    }

    const middle = reachAngle < halfAngle ? centreBearing : 0;
    for (let left = drawPoisson(random, clusterSize * drawsPerMember); left > 0; left--) {
      const rangeM = rangeAtShare(nearM, farM, random());
      const bearing = middle + patchAngle * (2 * random() - 1);
      const sine = Math.sin((bearing - centreBearing) / 2);
      const square = (rangeM - centreM) ** 2 + 4 * rangeM * centreM * sine * sine;
      if (random() < Math.exp(falloff * (leastSquare - square))) this.add(rangeM, bearing);
    }
  }

  #drawWhole(random: Random, centreM: number, centreBearing: number): void {
    const { clusterSize, clusterSpreadM: spreadM } = this.#clusters;
    const { innerM, outerM } = this.#sector;
    for (let left = drawPoisson(random, clusterSize); left > 0; left--) {
      const step = drawNormalPair(random);
      const alongM = centreM + spreadM * step.x;
      const acrossM = spreadM * step.y;
      const rangeM = Math.sqrt(alongM * alongM + acrossM * acrossM);
      if (rangeM >= innerM && rangeM < outerM)
        this.add(rangeM, centreBearing + Math.atan2(acrossM, alongM));
    }
  }
}
