import { sum } from "d3-array";
import type { Clusters } from "../../clutter/cluster-members.ts";
import { minimise } from "../../math/search.ts";
import { clamp } from "../../math/spacing.ts";
import { PARAMETERS } from "../../scenario/parameters.ts";

/** The key goes down to 0, but a search in logarithms cannot, and clumps this rare are Poisson. */
const MIN_CLUSTER_SIZE = 0.01;

const SCAN_STRIDE = 0.5;
const EFFORT = { tolerance: 1e-4, dips: 2 };

/** K(r) = πr² + (μ / ρ) (1 − exp(−r² / 4σ²)). */
export function thomasK(clusters: Clusters, radiusM: number): number {
  const { clusterSize, clusterSpreadM, clutterDensityPerM2 } = clusters;
  const shareWithin = -Math.expm1(-((radiusM / (2 * clusterSpreadM)) ** 2));
  return Math.PI * radiusM ** 2 + (clusterSize / clutterDensityPerM2) * shareWithin;
}

function leastOnLogScale(cost: (value: number) => number, min: number, max: number) {
  const costOfLog = (log: number) => cost(Math.exp(log));
  const { x, value } = minimise(costOfLog, Math.log(min), Math.log(max), SCAN_STRIDE, EFFORT);
  return { at: clamp(Math.exp(x), min, max), cost: value };
}

/** The fourth root evens out the noise in K, which grows with the radius. */
const steadied = (k: number) => Math.sqrt(Math.sqrt(k));

/** The Thomas process nearest to a measured K, by minimum contrast, within the keys' ranges. */
export function fitThomas(
  radiiM: readonly number[],
  measuredK: readonly number[],
  density: number,
): Clusters {
  const { clusterSize: size, clusterSpreadM: spread, clutterDensityPerM2 } = PARAMETERS;
  const measured = measuredK.map(steadied);

  function contrast(clusterSize: number, clusterSpreadM: number): number {
    const clusters = { clusterSize, clusterSpreadM, clutterDensityPerM2: density };
    return sum(radiiM, (radius, at) => (steadied(thomasK(clusters, radius)) - measured[at]!) ** 2);
  }
  const bestSize = (spreadM: number) =>
    leastOnLogScale((trial) => contrast(trial, spreadM), MIN_CLUSTER_SIZE, size.max);

  // Beyond the largest radius, K cannot tell a wider clump from a fuller one.
  const widestM = clamp(radiiM.at(-1)!, 2 * spread.min, spread.max);
  const clusterSpreadM = leastOnLogScale((trial) => bestSize(trial).cost, spread.min, widestM).at;
  return {
    clusterSize: bestSize(clusterSpreadM).at,
    clusterSpreadM,
    clutterDensityPerM2: Math.min(density, clutterDensityPerM2.max),
  };
}
