import type KDBush from "kdbush";
import { nearestNeighbourM } from "../../clutter/poisson-points.ts";
import { areaOf, type SurveyWindow } from "../survey.ts";
import { pointsInside, type Points } from "./points.ts";
import { indexOf } from "./spatial-index.ts";

export interface NeighbourStatistics {
  count: number;
  /** Points per m². */
  density: number;
  /** Null with fewer than two points. */
  meanNearestNeighbourM: number | null;
  /** That distance over equation (22): under 1 for clumps, and over 1 for even spacing. */
  clarkEvans: number | null;
}

const LEAF_SIZE = 12;

/** Any angle will do that no surveyor would choose. */
const TURN_RAD = 0.61;

/**
 * The index splits along x and y in turn, so half of its splits are wasted on a row of points that
 * follows an axis, and a search there costs √n. Turning the site changes no distance. It turns
 * about one of its points, so that map coordinates in the millions lose no digits.
 */
function turned({ x, y }: Points): Points {
  const [cos, sin] = [Math.cos(TURN_RAD), Math.sin(TURN_RAD)];
  const [pivotX, pivotY] = [x[0]!, y[0]!];
  return {
    x: x.map((east, point) => (east - pivotX) * cos - (y[point]! - pivotY) * sin),
    y: x.map((east, point) => (east - pivotX) * sin + (y[point]! - pivotY) * cos),
  };
}

/** kdbush has no nearest-neighbour query, so this walks its tree: a range splits at its middle. */
function meanNearestDistance({ coords, nodeSize, numItems }: KDBush): number {
  let [self, x, y, leastSquare] = [0, 0, 0, Infinity];

  function consider(other: number): void {
    const square = (coords[2 * other]! - x) ** 2 + (coords[2 * other + 1]! - y) ** 2;
    if (square < leastSquare && other !== self) leastSquare = square;
  }

  function search(first: number, last: number, axis: number): void {
    if (last - first <= nodeSize) {
      for (let other = first; other <= last; other++) consider(other);
      return;
    }
    const middle = (first + last) >> 1;
    consider(middle);
    const pastSplit = (axis === 0 ? x : y) - coords[2 * middle + axis]!;
    if (pastSplit < 0) search(first, middle - 1, 1 - axis);
    else search(middle + 1, last, 1 - axis);
    if (pastSplit ** 2 >= leastSquare) return;
    if (pastSplit < 0) search(middle + 1, last, 1 - axis);
    else search(first, middle - 1, 1 - axis);
  }

  let sum = 0;
  for (; self < numItems; self++) {
    x = coords[2 * self]!;
    y = coords[2 * self + 1]!;
    leastSquare = Infinity;
    search(0, numItems - 1, 0);
    sum += Math.sqrt(leastSquare);
  }
  return sum / numItems;
}

/** Of the points in the window, with no edge correction. A repeated point is 0 m from its twin. */
export function neighbourStatistics(survey: Points, window: SurveyWindow): NeighbourStatistics {
  const points = pointsInside(survey, window);
  const count = points.x.length;
  const density = count / areaOf(window);
  const poissonM = nearestNeighbourM(density);
  if (count < 2 || poissonM === null)
    return { count, density, meanNearestNeighbourM: null, clarkEvans: null };

  const meanNearestNeighbourM = meanNearestDistance(indexOf(turned(points), LEAF_SIZE));
  return { count, density, meanNearestNeighbourM, clarkEvans: meanNearestNeighbourM / poissonM };
}
