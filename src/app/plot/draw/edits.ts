import { clamp } from "../../../core/math/spacing.ts";
import { toRadians, withinHalfTurn } from "../../../core/math/units.ts";
import type { Box, Point } from "../viewport.ts";
import { centreOf, FORMS, isLine, sidesOf, type Shape } from "./shapes.ts";
import { placeEnd, shapesOf, type Item, type Sheet, type Tool } from "./sheet.ts";
import { distance, dot, minus, plus, snap, snapInside, stepOf, tidy } from "./snap.ts";

/** A handle stands at least this far from its shape's middle, so that both can be grabbed. */
const STAND_OFF_PX = 20;

/** How far ahead of an aimed marker its turning knob sits. */
export const ARM_PX = 44;

export const isSingle = (sheet: Sheet, { kind }: Tool) => sheet.lists[kind]?.max === 1;

/** What a tool makes on these points. */
export function itemOn(sheet: Sheet, tool: Tool, points: Shape["points"]): Item {
  const { kind, form } = tool;
  const index = isSingle(sheet, tool) ? 0 : shapesOf(sheet, kind).length;
  return { kind, index, shape: { form, points, size: snap(tool.size, sheet.box) } };
}

/** What a tool makes at a point, or from there to `end`. Null for a line of no length. */
export function create(sheet: Sheet, tool: Tool, at: Point, end = at): Item | null {
  const { box } = sheet;
  if (!isLine(tool)) return itemOn(sheet, tool, [snapInside(at, box, snap(tool.size, box))]);
  const [from, to] = [snapInside(at, box), snapInside(end, box)];
  return distance(from, to) === 0 ? null : itemOn(sheet, tool, [from, to]);
}

export function mapPoints(shape: Shape, change: (point: Point, index: number) => Point): Shape {
  const [first, ...rest] = shape.points;
  return {
    ...shape,
    points: [change(first, 0), ...rest.map((at, index) => change(at, index + 1))],
  };
}

/** A line stops when its first point reaches the edge, so that it keeps its length. */
export function moveBy(shape: Shape, shift: Point, box: Box): Shape {
  if (!isLine(shape)) return mapPoints(shape, (at) => snapInside(plus(at, shift), box, shape.size));
  const allowed = (axis: 0 | 1, low: number, high: number) => {
    const values = shape.points.map((at) => at[axis]);
    const [min, max] = [low - Math.min(...values), high - Math.max(...values)];
    const overhangs = min > 0 || max < 0;
    return overhangs ? snap(shift[axis], box) : clamp(snap(shift[axis], box), min, max);
  };
  const [dx, dy] = [allowed(0, box[0], box[2]), allowed(1, box[1], box[3])];
  // A sum near 0 keeps the rounding error of its larger terms.
  const sum = (at: number, by: number) => tidy(Number((at + by).toFixed(9)));
  return mapPoints(shape, ([x, y]) => [sum(x, dx), sum(y, dy)]);
}

/** A point stays where it is if the move would put it on another. */
export function movePoint(shape: Shape, index: number, to: Point): Shape {
  if (shape.points.some((at) => distance(at, to) === 0)) return shape;
  // The two ends of a loop are one corner.
  const moved = shape.points[index] ?? to;
  return mapPoints(shape, (at) => (distance(at, moved) === 0 ? to : at));
}

/** The sizes that a shape can take where it stands. */
export function sizeRange(shape: Shape, box: Box): { min: number; max: number } {
  const min = stepOf(box);
  return { min, max: Math.max(min, FORMS[shape.form].size?.max(shape, box) ?? 0) };
}

/** Gives a shape the nearest round size that fits. */
export function resize(shape: Shape, size: number, box: Box): Shape {
  const { min, max } = sizeRange(shape, box);
  return { ...shape, size: clamp(snap(size, box), min, max) };
}

export interface Handle {
  at: Point;
  drag: (shift: Point) => Shape;
}

export function turnTo(shape: Shape, degrees: number): Shape {
  return { ...shape, headingDeg: withinHalfTurn(Math.round(degrees)) + 0 };
}

export function turnTowards(shape: Shape, point: Point): Shape {
  const [dx, dy] = minus(point, centreOf(shape));
  return turnTo(shape, (Math.atan2(dy, dx) * 180) / Math.PI);
}

function turningHandle(shape: Shape, pixelM: number): Handle {
  const heading = toRadians(shape.headingDeg ?? 0);
  const at = plus(centreOf(shape), [Math.cos(heading), Math.sin(heading)], ARM_PX * pixelM);
  return { at, drag: (shift) => turnTowards(shape, plus(at, shift)) };
}

/** One for each point of a line, and one for the size, in a picture whose pixels are `pixelM` wide. */
export function handlesOf(sheet: Sheet, item: Item, pixelM: number): Handle[] {
  const { box } = sheet;
  const { shape } = item;
  if (shape.form === "aimed") return [turningHandle(shape, pixelM)];
  const ends = (isLine(shape) ? shape.points : []).map((at, index): Handle => ({
    at,
    drag(shift) {
      const neighbours = sidesOf(shape)
        .filter((side) => side.includes(at))
        .map(([from, to]) => (from === at ? to : from));
      return movePoint(shape, index, placeEnd(sheet, plus(at, shift), neighbours, pixelM, item));
    },
  }));
  const { size } = FORMS[shape.form];
  if (!size) return ends;
  const standOffM = STAND_OFF_PX * pixelM;
  const direction = size.direction(shape, box, 2 * standOffM);
  const sizer: Handle = {
    at: plus(centreOf(shape), direction, Math.max(shape.size * size.toEdge, standOffM)),
    drag: (shift) => resize(shape, shape.size + dot(shift, direction) / size.toEdge, box),
  };
  return [...ends, sizer];
}
