import { drawExponential, drawNormalPair } from "../../core/math/random/distributions.ts";
import { createRandom, type Random } from "../../core/math/random/generator.ts";
import { drawPoisson } from "../../core/math/random/poisson.ts";
import { REACH, type Clusters } from "../../core/clutter/cluster-members.ts";
import { clusterSampler } from "../../core/clutter/cluster-sampler.ts";
import { lastingPoints, type LastingPoint } from "./lasting-points.ts";
import { sectorAreaM2, widened, type Sector } from "../../core/clutter/sector.ts";

/** Centres and members together. More would slow a slider. */
const MAX_LASTING = 20_000;

/** Centres take streams one number long, and the target takes [0, 0]. */
const STREAMS = { members: 1, fresh: 2 };

function marked(random: Random, rangeM: number, bearing: number): LastingPoint {
  return { rangeM, bearing, mark: random(), phase: 2 * Math.PI * random() };
}

/** Members arrive one by one as the mean size rises, each with a direction of its own for good. */
function membersOf(seed: number, centre: LastingPoint, clusters: Clusters): LastingPoint[] {
  const { clusterSize, clusterSpreadM } = clusters;
  const random = createRandom(seed, STREAMS.members, Math.floor(centre.mark * 2 ** 52));
  const centreX = centre.rangeM * Math.cos(centre.bearing);
  const centreY = centre.rangeM * Math.sin(centre.bearing);
  const members: LastingPoint[] = [];
  for (let size = drawExponential(random); size <= clusterSize; size += drawExponential(random)) {
    const step = drawNormalPair(random);
    const x = centreX + clusterSpreadM * step.x;
    const y = centreY + clusterSpreadM * step.y;
    members.push(marked(random, Math.sqrt(x * x + y * y), Math.atan2(y, x)));
  }
  return members;
}

function freshPoints(seed: number, clusters: Clusters, sector: Sector): LastingPoint[] {
  const random = createRandom(seed, STREAMS.fresh, 0);
  const { meanTries, draw } = clusterSampler(clusters, sector);
  const points: LastingPoint[] = [];
  for (let left = drawPoisson(random, meanTries); left > 0; left--) {
    const { count, rangesM, bearings } = draw(random);
    for (let index = 0; index < count; index++)
      points.push(marked(random, rangesM[index]!, bearings[index]!));
  }
  return points;
}

/**
 * The points in a sector of one Thomas process. A seed's centres stay put: a higher density adds
 * clusters, a larger size leaves fewer and fuller ones, and the spread slides members along rays.
 * Where too many clusters are within reach for that, the sector gets a draw of its own.
 */
export function lastingClusters(seed: number, clusters: Clusters, sector: Sector): LastingPoint[] {
  const { clutterDensityPerM2, clusterSize, clusterSpreadM } = clusters;
  const { innerM, outerM, halfAngle } = sector;
  if (outerM <= innerM) return [];
  const centresPerM2 = clutterDensityPerM2 / clusterSize;
  const around = widened({ innerM, outerM, halfAngle: Math.PI }, REACH * clusterSpreadM);
  if ((centresPerM2 + clutterDensityPerM2) * sectorAreaM2(around) > MAX_LASTING)
    return freshPoints(seed, clusters, sector);

  return lastingPoints(seed, centresPerM2, around.innerM, around.outerM)
    .flatMap((centre) => membersOf(seed, centre, clusters))
    .filter(
      ({ rangeM, bearing }) =>
        rangeM >= innerM && rangeM < outerM && Math.abs(bearing) <= halfAngle,
    );
}
