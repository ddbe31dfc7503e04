import type { PlotArea } from "recharts";
import { clamp, type Scale } from "../../../core/math/spacing.ts";
import { isPlottable } from "./axis-range.ts";
import type { ChartPoint } from "./types.ts";

/** From data to pixels. A value that the axis cannot show gives null. */
export interface Projection {
  area: PlotArea;
  x: (value: number | null) => number | null;
  y: (value: number | null) => number | null;
}

/** Browsers drop, or take very long to dash, a path that runs far beyond the screen. */
const FARTHEST_PX = 20_000;

export function projectAxis(toPixel: (value: number) => number | undefined, scale: Scale) {
  return (value: number | null): number | null => {
    const pixel = isPlottable(value, scale) ? toPixel(value) : undefined;
    // A logarithmic scale gives NaN for a denormal.
    if (pixel === undefined || Number.isNaN(pixel)) return null;
    return clamp(pixel, -FARTHEST_PX, FARTHEST_PX);
  };
}

const toTenths = (pixel: number) => Math.round(pixel * 10) / 10;

/** A point is left out where that moves the line by less than this. */
const UNSEEN_PX = 0.1;

/**
 * An SVG path through the points, broken wherever one cannot be shown. A path's cost, from the
 * string to the pixels, grows with its corners, so a segment runs on for as long as one slope keeps
 * it close to every point that it passes. This runs for every curve at every slider step.
 */
export function pathThrough(points: readonly ChartPoint[], project: Projection): string {
  let path = "";
  let corner: { x: number; y: number } | null = null;
  let [lastX, lastY, leastSlope, mostSlope] = [0, 0, -Infinity, Infinity];

  function turnAtLastPoint(command: "M" | "L") {
    path += `${command}${toTenths(lastX)},${toTenths(lastY)}`;
    leastSlope = -Infinity;
    mostSlope = Infinity;
    return { x: lastX, y: lastY };
  }

  for (const point of points) {
    const x = project.x(point[0]);
    const y = project.y(point[1]);
    if (x === null || y === null) {
      if (corner) turnAtLastPoint("L");
      corner = null;
      continue;
    }
    if (corner) {
      const slope = (y - corner.y) / (x - corner.x);
      if (!(slope >= leastSlope && slope <= mostSlope)) corner = turnAtLastPoint("L");
      leastSlope = Math.max(leastSlope, (y - UNSEEN_PX - corner.y) / (x - corner.x));
      mostSlope = Math.min(mostSlope, (y + UNSEEN_PX - corner.y) / (x - corner.x));
    }
    lastX = x;
    lastY = y;
    corner ??= turnAtLastPoint("M");
  }
  if (corner) turnAtLastPoint("L");
  return path;
}

/** The height of a line at an x between two of its points. */
export function heightAt(points: readonly ChartPoint[], x: number): number | null {
  const index = points.findIndex((point) => point[0] >= x);
  const [before, after] = [points[index - 1], points[index]];
  if (after?.[0] === x) return after[1];
  if (!before || !after || before[1] === null || after[1] === null) return null;
  return before[1] + ((after[1] - before[1]) * (x - before[0])) / (after[0] - before[0]);
}
