import { range } from "d3-array";
import type { Clusters } from "../../core/clutter/cluster-members.ts";
import { createRandom, type Random } from "../../core/math/random/generator.ts";
import { drawPoisson } from "../../core/math/random/poisson.ts";
import { pointsInside, uniformPoints, type Points } from "../../core/survey/statistics/points.ts";
import { areaOf, type Survey, type SurveyWindow } from "../../core/survey/survey.ts";

export type SampleKind = "random" | "clustered" | "plantation";

const SEED = 1;
const SITE: SurveyWindow = [0, 0, 100, 100];
const COUNT = 400;
const CLUMPS: Clusters = { clutterDensityPerM2: 0.04, clusterSize: 10, clusterSpreadM: 2.5 };
const ROWS = { spacingM: 5, strayM: 0.5, survival: 0.95 };

/** Centres this many deviations outside a window send next to nothing into it. */
const REACH = 5;

type Place = readonly [x: number, y: number];

export function pointsAt(places: readonly Place[]): Points {
  return { x: Float64Array.from(places, ([x]) => x), y: Float64Array.from(places, ([, y]) => y) };
}

/** Normal about a place, by Box and Muller's method. */
export function drawNear([x, y]: Place, deviationM: number, random: Random): Place {
  const distanceM = deviationM * Math.sqrt(-2 * Math.log(random()));
  const angle = 2 * Math.PI * random();
  return [x + distanceM * Math.cos(angle), y + distanceM * Math.sin(angle)];
}

export function thomasPattern(clusters: Clusters, window: SurveyWindow, random: Random): Points {
  const { clutterDensityPerM2, clusterSize, clusterSpreadM } = clusters;
  const [x0, y0, x1, y1] = window;
  const margin = REACH * clusterSpreadM;
  const around: SurveyWindow = [x0 - margin, y0 - margin, x1 + margin, y1 + margin];
  const centreCount = drawPoisson(random, (areaOf(around) * clutterDensityPerM2) / clusterSize);
  const { x, y } = uniformPoints(centreCount, around, random);
  const places = range(centreCount).flatMap((centre) =>
    range(drawPoisson(random, clusterSize)).map(() =>
      drawNear([x[centre]!, y[centre]!], clusterSpreadM, random),
    ),
  );
  return pointsInside(pointsAt(places), window);
}

function plantation(random: Random): Points {
  const { spacingM, strayM, survival } = ROWS;
  const rows = range(spacingM / 2, SITE[2], spacingM);
  const planted = rows.flatMap((y) => rows.map((x) => drawNear([x, y], strayM, random)));
  return pointsAt(planted.filter(() => random() < survival));
}

const SAMPLES: Record<SampleKind, { name: string; draw: (random: Random) => Points }> = {
  random: {
    name: "Generated sample: random",
    draw: (random) => uniformPoints(COUNT, SITE, random),
  },
  clustered: {
    name: "Generated sample: clustered",
    draw: (random) => thomasPattern(CLUMPS, SITE, random),
  },
  plantation: { name: "Generated sample: plantation", draw: plantation },
};

/** As a surveyor would record it, which also keeps a link short. */
export const toCentimetres = (metres: number) => Math.round(metres * 100) / 100;

/** A made-up site, which is the same every time. */
export function sampleSurvey({ kind }: { kind: SampleKind }): Survey {
  const { name, draw } = SAMPLES[kind];
  const { x, y } = draw(createRandom(SEED));
  return { name, x: x.map(toCentimetres), y: y.map(toCentimetres), rcsM2: null, notes: [] };
}
