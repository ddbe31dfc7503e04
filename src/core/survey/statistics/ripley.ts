import type { Steps } from "../../math/steps.ts";
import { areaOf, type SurveyWindow } from "../survey.ts";
import { type Points } from "./points.ts";
import { indexOf } from "./spatial-index.ts";

const LEAF_SIZE = 24;
const POINTS_A_SLICE = 128;

/** The first of the rising radii that reaches a distance. */
function firstReaching(radiiM: readonly number[], distanceM: number): number {
  let low = 0;
  let high = radiiM.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (radiiM[middle]! < distanceM) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Ripley's K with the translation correction: A² / (n (n − 1)) Σ 1 / ((W − |Δx|) (H − |Δy|)), over
 * the ordered pairs within each radius. It needs two points or more, all inside the window, and
 * rising radii that are less than the window's shorter side.
 */
export function* ripleyK(
  points: Points,
  window: SurveyWindow,
  radiiM: readonly number[],
): Steps<number[]> {
  const { x, y } = points;
  const count = x.length;
  const [width, height] = [window[2] - window[0], window[3] - window[1]];
  const index = indexOf(points, LEAF_SIZE);
  const near = new Uint32Array(count);
  const rings = new Float64Array(radiiM.length);

  function addPairsOf(point: number): void {
    const found = index.withinInto(x[point]!, y[point]!, radiiM.at(-1)!, near);
    for (let place = 0; place < found; place++) {
      const other = near[place]!;
      if (other <= point) continue;
      const dx = Math.abs(x[other]! - x[point]!);
      const dy = Math.abs(y[other]! - y[point]!);
      const ring = firstReaching(radiiM, Math.sqrt(dx * dx + dy * dy));
      rings[ring]! += 1 / ((1 - dx / width) * (1 - dy / height));
    }
  }

  for (let place = 0; place < count; place++) {
    // In the index's own order, each search finds the last one's points still in the cache.
    addPairsOf(index.ids[place]!);
    if (place % POINTS_A_SLICE === 0) yield;
  }

  const areaAPair = (2 * areaOf(window)) / (count * (count - 1));
  let pairs = 0;
  return Array.from(rings, (ring) => areaAPair * (pairs += ring));
}

/** Besag's L, which is r itself for a Poisson process. */
export function besagL(k: number): number {
  return Math.sqrt(k / Math.PI);
}
