import { clamp, toDigits } from "../../../core/math/spacing.ts";
import type { Box, Point } from "../viewport.ts";

const MAGNET_PX = 7;

export const distance = (from: Point, to: Point) => Math.hypot(to[0] - from[0], to[1] - from[1]);
export const dot = (first: Point, second: Point) => first[0] * second[0] + first[1] * second[1];
export const minus = (to: Point, from: Point): Point => [to[0] - from[0], to[1] - from[1]];
export const middleOf = ([x0, y0, x1, y1]: Box): Point => [(x0 + x1) / 2, (y0 + y1) / 2];
export const widthOf = (box: Box) => box[2] - box[0];

export function plus([x, y]: Point, [dx, dy]: Point, times = 1): Point {
  return [x + times * dx, y + times * dy];
}

/** Drawn lengths are multiples of this power of ten: about a pixel, and short in a link. */
export function stepOf(box: Box): number {
  return Number(`1e${Math.floor(Math.log10(widthOf(box) / 400))}`);
}

/** Drops the last digits that binary arithmetic leaves on a decimal, and the sign of −0. */
export function tidy(value: number): number {
  return toDigits(value, 12) + 0;
}

export function snap(lengthM: number, box: Box): number {
  const step = stepOf(box);
  return tidy(Math.round(lengthM / step) * step);
}

/** The nearest round place that is at least `marginM` inside the box. */
export function snapInside([x, y]: Point, box: Box, marginM = 0): Point {
  const step = stepOf(box);
  const between = (value: number, low: number, high: number) => {
    const min = Math.ceil(tidy((low + marginM) / step)) * step;
    const max = Math.floor(tidy((high - marginM) / step)) * step;
    return snap(min > max ? (low + high) / 2 : clamp(value, min, max), box);
  };
  return [between(x, box[0], box[2]), between(y, box[1], box[3])];
}

/** Snaps a line's end to a corner nearby, or else level with `anchor` or upright from it. */
export function alignEnd(point: Point, anchor: Point, corners: Point[], pixelM: number): Point {
  const reachM = MAGNET_PX * pixelM;
  const corner = corners.find((each) => distance(each, point) <= reachM);
  if (corner) return corner;
  const [dx, dy] = [Math.abs(point[0] - anchor[0]), Math.abs(point[1] - anchor[1])];
  if (Math.min(dx, dy) > reachM) return point;
  return dx < dy ? [anchor[0], point[1]] : [point[0], anchor[1]];
}

export type Side = readonly [from: Point, to: Point];

/** The point of a side that is nearest to `point`. */
export function footOn([from, to]: Side, point: Point): Point {
  const along = minus(to, from);
  const share = dot(minus(point, from), along) / dot(along, along) || 0;
  return plus(from, along, clamp(share, 0, 1));
}

/** Drops what arithmetic leaves past 10 nm, so that a point on a slanting wall stays on it. */
export const trim = ([x, y]: Point): Point => [Number(x.toFixed(8)) + 0, Number(y.toFixed(8)) + 0];

/** Snaps a point to the nearest end of a side nearby, or else onto the nearest side. */
export function cling(point: Point, sides: readonly Side[], pixelM: number): Point {
  const nearest = (places: Point[]) =>
    places
      .filter((at) => distance(at, point) <= MAGNET_PX * pixelM)
      .sort((first, second) => distance(first, point) - distance(second, point))[0];
  return nearest(sides.flat()) ?? nearest(sides.map((side) => trim(footOn(side, point)))) ?? point;
}
