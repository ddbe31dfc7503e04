import { toRadians } from "../../math/units.ts";
import { FURTHEST_M } from "../projection.ts";

const METRES_PER_DEGREE = 111_700;
/** This share of the points, the nearest to their middle, always belongs to the site. */
const CORE_SHARE = 0.75;
const MIN_CORE_POINTS = 5;
/** A point this many times as far from the middle as those before it stands apart. */
const FAR_RATIO = 4;
const MIN_POINTS_FOR_FAR = 8;
/** A point this many times as far, and beyond MIN_STRAY_M, is no part of the site. */
const STRAY_RATIO = 200;
const MIN_STRAY_M = 500;

/** `blanks` are the points written as 0, 0 or as a code such as -9999, which may mean "unknown". */
type Blanks = ReadonlySet<number>;

function sortedWithout(values: Float64Array, blanks: Blanks): Float64Array {
  const kept = blanks.size === 0 ? values.slice() : values.filter((_, at) => !blanks.has(at));
  return kept.sort();
}

function medianOf(values: Float64Array, blanks: Blanks): number {
  const sorted = sortedWithout(values, blanks);
  return sorted[(sorted.length - 1) >> 1] ?? NaN;
}

function pointsWhere(count: number, test: (point: number) => boolean): number[] {
  const points: number[] = [];
  for (let point = 0; point < count; point++) if (test(point)) points.push(point);
  return points;
}

/** The longitudes and latitudes that cannot share a flat map with the middle of the site. */
export function findBeyondMap(
  x: Float64Array,
  y: Float64Array,
  blanks: Blanks,
  limitM = FURTHEST_M,
): number[] {
  const [longitude, latitude] = [medianOf(x, blanks), medianOf(y, blanks)];
  const shrink = Math.cos(toRadians(latitude));
  return pointsWhere(x.length, (point) => {
    const turn = x[point]! - longitude;
    const east = (turn - 360 * Math.round(turn / 360)) * shrink;
    return Math.hypot(east, y[point]! - latitude) * METRES_PER_DEGREE > limitM;
  });
}

/** The points, in metres, that are no part of the site, and those that only stand apart. */
export function findOutliers(x: Float64Array, y: Float64Array, blanks: Blanks) {
  const [middleX, middleY] = [medianOf(x, blanks), medianOf(y, blanks)];
  const distances = x.map((own, at) => Math.sqrt((own - middleX) ** 2 + (y[at]! - middleY) ** 2));
  const sorted = sortedWithout(distances, blanks);
  let core = Math.max(Math.ceil(sorted.length * CORE_SHARE), MIN_CORE_POINTS);
  while (core < sorted.length && sorted[core]! <= FAR_RATIO * sorted[core - 1]!) core++;
  const reach = sorted[Math.min(core, sorted.length) - 1] ?? 0;
  if (reach === 0) return { strays: [], far: [] };

  const apart = pointsWhere(x.length, (point) => distances[point]! > FAR_RATIO * reach);
  const isStray = (point: number) =>
    distances[point]! > MIN_STRAY_M &&
    (blanks.has(point) || distances[point]! > STRAY_RATIO * reach);
  const far = core < MIN_POINTS_FOR_FAR ? [] : apart.filter((point) => !isStray(point));
  return { strays: apart.filter(isStray), far };
}
