import { clamp } from "../../../core/math/spacing.ts";
import type { Box, Point } from "../viewport.ts";
import { centreOf, FORMS, isLine, type Shape } from "./shapes.ts";
import { cornersOf, shapesOf, type Item, type Sheet, type Tool } from "./sheet.ts";
import { alignEnd, distance, dot, plus, snap, snapInside, stepOf, tidy } from "./snap.ts";

/** A handle stands at least this far from its shape's middle, so that both can be grabbed. */
const STAND_OFF_PX = 20;

export const isSingle = (sheet: Sheet, { kind }: Tool) => sheet.lists[kind]?.max === 1;

/** What a tool makes at a point, or from there to `end`. Null for a line of no length. */
export function create(sheet: Sheet, tool: Tool, at: Point, end = at): Item | null {
  const { box } = sheet;
  const { kind, form } = tool;
  const size = snap(tool.size, box);
  const index = isSingle(sheet, tool) ? 0 : shapesOf(sheet, kind).length;
  const itemOn = (...points: Shape["points"]) => ({ kind, index, shape: { form, points, size } });
  if (!isLine(tool)) return itemOn(snapInside(at, box, size));
  const [from, to] = [snapInside(at, box), snapInside(end, box)];
  return distance(from, to) === 0 ? null : itemOn(from, to);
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
    return min > max ? 0 : clamp(snap(shift[axis], box), min, max);
  };
  const [dx, dy] = [allowed(0, box[0], box[2]), allowed(1, box[1], box[3])];
  // A sum near 0 keeps the rounding error of its larger terms.
  const sum = (at: number, by: number) => tidy(Number((at + by).toFixed(9)));
  return mapPoints(shape, ([x, y]) => [sum(x, dx), sum(y, dy)]);
}

/** A point stays where it is if the move would put it on another. */
export function movePoint(shape: Shape, index: number, to: Point): Shape {
  if (shape.points.some((at) => distance(at, to) === 0)) return shape;
  return mapPoints(shape, (at, place) => (place === index ? to : at));
}

/** The sizes that a shape can take where it stands. */
function sizeRange(shape: Shape, box: Box): { min: number; max: number } {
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

/** One for each point of a line, and one for the size, in a picture whose pixels are `pixelM` wide. */
export function handlesOf(sheet: Sheet, item: Item, pixelM: number): Handle[] {
  const { box } = sheet;
  const { shape } = item;
  const ends = (isLine(shape) ? shape.points : []).map((at, index): Handle => ({
    at,
    drag(shift) {
      const anchor = shape.points.at(index - 1) ?? at;
      const aligned = alignEnd(plus(at, shift), anchor, cornersOf(sheet, item), pixelM);
      return movePoint(shape, index, snapInside(aligned, box));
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

/** A number that can be typed. */
export interface Property {
  name: string;
  label: string;
  unit: "m" | "number";
  value: number;
  min: number;
  max: number;
}

/** A shape's position and size. Typed values are not snapped. */
export function propertiesOf(
  shape: Shape,
  box: Box,
): (Property & { edit: (to: number) => Shape })[] {
  const { pointNames, size } = FORMS[shape.form];
  const coordinates = shape.points.flatMap(([x, y], index) => {
    const prefix = isLine(shape) ? `${["from", "to"][index] ?? index}.` : "";
    const along = (axis: string, value: number, min: number, max: number) => ({
      ...{ value, min, max, unit: "m" as const },
      name: prefix + axis,
      label: `${pointNames[index]} ${axis}`,
      edit: (to: number) => movePoint(shape, index, axis === "x" ? [to, y] : [x, to]),
    });
    return [along("x", x, box[0], box[2]), along("y", y, box[1], box[3])];
  });
  if (!size) return coordinates;
  const { label, typed } = size;
  const { min, max } = sizeRange(shape, box);
  return [
    ...coordinates,
    {
      name: "size",
      label,
      unit: "m",
      value: typed * shape.size,
      min: typed * Math.min(min, shape.size),
      max: typed * Math.max(max, shape.size),
      edit: (to) => ({ ...shape, size: to / typed }),
    },
  ];
}
