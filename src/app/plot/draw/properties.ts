import type { Box, Point } from "../viewport.ts";
import { mapPoints, movePoint, sizeRange } from "./edits.ts";
import { FORMS, isLine, isPath, sidesOf, type Shape } from "./shapes.ts";
import type { TypedLimits } from "./sheet.ts";
import { distance, minus, plus, tidy, trim } from "./snap.ts";

/** A number that can be typed. */
export interface Property {
  name: string;
  label: string;
  unit: "m" | "°" | "dB" | "number";
  value: number;
  min: number;
  max: number;
}

type Editable = Property & { edit: (to: number) => Shape };

const AXES = [0, 1] as const;
const MIN_LENGTH_M = 0.001;
/** A longer list of sides would bury the rest of the rail. */
const MAX_TYPED_SIDES = 12;

const withAxis = ([x, y]: Point, axis: 0 | 1, to: number): Point => (axis ? [x, to] : [to, y]);

/** Each end of a line has its own place. A path moves whole, by its first corner. */
function coordinates(shape: Shape, box: Box): Editable[] {
  function move(index: number, to: Point): Shape {
    const shift = minus(to, shape.points[0]);
    if (isPath(shape)) return mapPoints(shape, (at) => trim(plus(at, shift)));
    if (shape.form === "wall") return movePoint(shape, index, to);
    return mapPoints(shape, (at, place) => (place === index ? to : at));
  }
  return shape.points.slice(0, isPath(shape) ? 1 : 2).flatMap((at, index) =>
    AXES.map((axis) => ({
      name: (isLine(shape) ? `${index ? "to" : "from"}.` : "") + "xy".charAt(axis),
      label: `${FORMS[shape.form].pointNames[index]} ${"xy".charAt(axis)}`,
      unit: "m",
      value: at[axis],
      min: box[axis],
      max: axis ? box[3] : box[2],
      edit: (to) => move(index, withAxis(at, axis, to)),
    })),
  );
}

function isRectangle(shape: Shape): boolean {
  const isSquare = sidesOf(shape).every(([from, to]) => from[0] === to[0] || from[1] === to[1]);
  return shape.form === "area" && shape.points.length === 4 && isSquare;
}

/** A rectangle grows from its first corner. A longer side pushes on the corners after it. */
function lengths(shape: Shape, box: Box): Editable[] {
  const range = { unit: "m", min: MIN_LENGTH_M, max: box[2] - box[0] } as const;
  const [first, , opposite = first] = shape.points;
  if (isRectangle(shape))
    return AXES.map((axis) => ({
      ...range,
      name: axis ? "depth" : "width",
      label: axis ? "Depth" : "Width",
      value: tidy(Math.abs(trim(minus(opposite, first))[axis])),
      edit(to) {
        const far = first[axis] + Math.sign(opposite[axis] - first[axis]) * to;
        return mapPoints(shape, (at) =>
          at[axis] === first[axis] ? at : trim(withAxis(at, axis, far)),
        );
      },
    }));
  const sides = sidesOf({ form: "path", points: shape.points });
  return (sides.length > MAX_TYPED_SIDES ? [] : sides).map(([from, end], index) => ({
    ...range,
    name: sides.length > 1 ? `side.${index + 1}` : "length",
    label: sides.length > 1 ? `Side ${index + 1}` : "Length",
    value: Number(distance(from, end).toFixed(6)),
    edit(to) {
      const growth = to / distance(from, end) - 1;
      const pushed = (at: Point) => trim(plus(at, minus(end, from), growth));
      return mapPoints(shape, (at, place) => (place > index ? pushed(at) : at));
    },
  }));
}

function sizes(shape: Shape, range: TypedLimits["size"]): Editable[] {
  const { size } = FORMS[shape.form];
  if (!size) return [];
  const { label, typed } = size;
  return [
    {
      name: "size",
      label,
      unit: "m",
      value: typed * shape.size,
      min: typed * Math.min(range.min, shape.size),
      max: typed * Math.max(range.max, shape.size),
      edit: (to) => ({ ...shape, size: to / typed }),
    },
  ];
}

/** A shape's position, lengths, size and heading. Typed values are not snapped. */
export function propertiesOf(shape: Shape, box: Box, limits?: TypedLimits): Editable[] {
  const heading: Editable = {
    ...{ name: "heading", label: "Heading", unit: "°", min: -180, max: 180 },
    value: shape.headingDeg ?? 0,
    edit: (headingDeg) => ({ ...shape, headingDeg }),
  };
  return [
    ...coordinates(shape, limits?.box ?? box),
    // A typed length could take an end out of a sheet that has edges.
    ...(limits ? lengths(shape, limits.box) : []),
    ...sizes(shape, limits?.size ?? sizeRange(shape, box)),
    ...(shape.form === "aimed" ? [heading] : []),
  ];
}
