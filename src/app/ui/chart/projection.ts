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

type Pixel = readonly [x: number, y: number];

/** A point is left out where that moves the line by less than this, and leaves no longer a gap. */
const UNSEEN_PX = 0.1;
const LONGEST_GAP_PX = 10;

function liesOnChord(point: Pixel, from: Pixel, to: Pixel): boolean {
  const share = (point[0] - from[0]) / (to[0] - from[0]);
  return Math.abs(from[1] + share * (to[1] - from[1]) - point[1]) < UNSEEN_PX;
}

/** One unbroken stroke. Its cost, from the string to the pixels, grows with its corners. */
function strokeThrough(pixels: readonly Pixel[]): string {
  const corners: Pixel[] = [];
  let skipped: Pixel[] = [];
  pixels.forEach((pixel, index) => {
    const from = corners.at(-1);
    const to = pixels[index + 1];
    skipped.push(pixel);
    const isShort = from && to && to[0] - from[0] <= LONGEST_GAP_PX;
    if (isShort && skipped.every((point) => liesOnChord(point, from, to))) return;
    corners.push(pixel);
    skipped = [];
  });
  return corners
    .map(([x, y], index) => `${index ? "L" : "M"}${toTenths(x)},${toTenths(y)}`)
    .join("");
}

/** An SVG path through the points, broken wherever one cannot be shown. */
export function pathThrough(points: readonly ChartPoint[], project: Projection): string {
  let path = "";
  let stroke: Pixel[] = [];
  for (const point of points) {
    const x = project.x(point[0]);
    const y = project.y(point[1]);
    if (x !== null && y !== null) {
      stroke.push([x, y]);
    } else {
      path += strokeThrough(stroke);
      stroke = [];
    }
  }
  return path + strokeThrough(stroke);
}

/** The height of a line at an x between two of its points. */
export function heightAt(points: readonly ChartPoint[], x: number): number | null {
  const index = points.findIndex((point) => point[0] >= x);
  const [before, after] = [points[index - 1], points[index]];
  if (after?.[0] === x) return after[1];
  if (!before || !after || before[1] === null || after[1] === null) return null;
  return before[1] + ((after[1] - before[1]) * (x - before[0])) / (after[0] - before[0]);
}
