import { wilsonInterval } from "../../math/statistics.ts";
import type { PointWithInterval, Series } from "./types.ts";

/** The widest 95% half-width of a point of a curve with no formula, and the trials that give it. */
export const POINT_HALF_WIDTH = 0.007;
export const TRIALS_PER_POINT = 20_000;

/** The page joins a simulated curve's points. A caller gets them as they are, with their intervals. */
export function withIntervals(series: Series): Series {
  if (series.kind !== "theory" || !series.simulated) return series;
  const points = series.points.flatMap(([x, y]): PointWithInterval[] => {
    if (y === null) return [];
    const { low, high } = wilsonInterval(Math.round(y * TRIALS_PER_POINT), TRIALS_PER_POINT);
    return [[x, y, low, high]];
  });
  return { kind: "simulated", scenario: series.scenario, points };
}
