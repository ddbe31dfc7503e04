import type { Random } from "../math/random/generator.ts";
import { drawNormalPair } from "../math/random/distributions.ts";
import { ClusterMembers, REACH, type Clusters } from "./cluster-members.ts";
import { offHeading, rangeAtShare, sectorAreaM2, widened, type Sector } from "./sector.ts";

/** About how many points thinning draws for each that it keeps. */
const THINNING = 4;

export function isClustered({ clusterSize, clutterDensityPerM2 }: Clusters): boolean {
  return clusterSize > 0 && clutterDensityPerM2 > 0;
}

export interface ClusterPlan {
  /** Whether clusters are found from a member in the sector, or from their centres around it. */
  fromMembers: boolean;
  /** The mean of the Poisson number of tries that make a layout. */
  meanTries: number;
  /** About how many others of its cluster share the sector with a scatterer. */
  companions: number;
  /** About how many points are drawn for each scatterer in the layout. */
  drawsPerScatterer: number;
}

/** The cheaper of two exact ways to draw the part of a Thomas process that lies in a sector. */
export function planClusters(clusters: Clusters, sector: Sector): ClusterPlan {
  const { clutterDensityPerM2: density, clusterSize, clusterSpreadM } = clusters;
  const { innerM, outerM, halfAngle } = sector;
  const shareWithin = (lengthM: number) =>
    Math.min(1, lengthM / (2 * Math.sqrt(Math.PI) * clusterSpreadM));
  const share = shareWithin(outerM - innerM) * shareWithin(halfAngle * (innerM + outerM));
  const companions = clusterSize * share;
  const waste = THINNING - (THINNING - 1) * share ** 4;

  const areaM2 = sectorAreaM2(sector);
  const centresPerM2 = density / clusterSize;
  const centreAreaM2 = sectorAreaM2(widened(sector, REACH * clusterSpreadM));
  const byMembers = 2 + waste * companions;
  const byCentres = centreAreaM2 / (areaM2 * clusterSize) + waste;
  const fromMembers = byMembers <= byCentres;
  return {
    fromMembers,
    meanTries: fromMembers ? density * areaM2 : centresPerM2 * centreAreaM2,
    companions,
    drawsPerScatterer: Math.min(byMembers, byCentres),
  };
}

export interface ClusterSampler {
  meanTries: number;
  /** One try: a cluster's members in the sector, often none. The next try overwrites them. */
  draw: (random: Random) => ClusterMembers;
}

export function clusterSampler(clusters: Clusters, sector: Sector): ClusterSampler {
  const { clusterSpreadM: spreadM } = clusters;
  const { fromMembers, meanTries } = planClusters(clusters, sector);
  const members = new ClusterMembers(clusters, sector);
  const { innerM, outerM, halfAngle } = fromMembers ? sector : widened(sector, REACH * spreadM);

  /**
   * Starting from a scatterer meets a cluster once for each member that it has in the sector, so
   * it is kept with a chance of one over their number. Clusters that miss the sector cost nothing.
   */
  function drawCompanions(random: Random, rangeM: number, bearing: number): void {
    members.add(rangeM, bearing);
    const step = drawNormalPair(random);
    const alongM = rangeM + spreadM * step.x;
    const acrossM = spreadM * step.y;
    const centreM = Math.sqrt(alongM * alongM + acrossM * acrossM);
    members.drawAround(random, centreM, offHeading(bearing + Math.atan2(acrossM, alongM)));
    if (members.count > 1 && random() * members.count > 1) members.count = 0;
  }

  function draw(random: Random): ClusterMembers {
    const rangeM = rangeAtShare(innerM, outerM, random());
    const bearing = halfAngle * (2 * random() - 1);
    members.count = 0;
    if (fromMembers) drawCompanions(random, rangeM, bearing);
    else members.drawAround(random, rangeM, bearing);
    return members;
  }

  return { meanTries, draw };
}
