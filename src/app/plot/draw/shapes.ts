import { clamp } from "../../../core/math/spacing.ts";
import { outlinePath } from "../../render/outlines.ts";
import type { Box, Point } from "../viewport.ts";
import { distance, dot, footOn, middleOf, minus, plus, tidy, widthOf, type Side } from "./snap.ts";

/** All that the editor knows of a thing. Lengths are in metres. */
export interface Shape {
  form: "marker" | "circle" | "square" | "wall" | "aimed" | "segment" | "path" | "area";
  points: readonly [Point, ...Point[]];
  /** A radius, half a side or a thickness. A marker's is 0. */
  size: number;
  /** Where an aimed marker faces: 0 along +x, turning towards +y. */
  headingDeg?: number;
}

interface Form {
  /** What the inspector calls each point. A form with two is drawn from one to the other. */
  pointNames: readonly string[];
  /** For a form with any number of corners, the fewest that it can have. */
  minCorners?: number;
  /** How far the shape's nearest part is from a place at `offset` from its centre. */
  gap: (shape: Shape, offset: Point) => number;
  /** Path data, with y negated, for a shape whose lengths are pixels. */
  outline: (shape: Shape) => string;
  size?: {
    label: string;
    /** The typed number, and the distance from the centre to the edge, as multiples of the size. */
    typed: number;
    toEdge: number;
    max: (shape: Shape, box: Box) => number;
    /** The unit vector from the centre to the size's handle, which needs `roomM` past the edge. */
    direction: (shape: Shape, box: Box, roomM: number) => Point;
  };
  hints: { pointer: string; keyboard: string };
}

const MARKER_RING_PX = 15;

export function endsOf({ points }: Shape): [from: Point, to: Point] {
  return [points[0], points.at(-1) ?? points[0]];
}

export function centreOf({ points }: Shape): Point {
  const mean = (axis: 0 | 1) => points.reduce((sum, at) => sum + at[axis], 0) / points.length;
  return [mean(0), mean(1)];
}

/** Unit vectors along a line and across it. */
export function axesOf(shape: Shape): { along: Point; across: Point } {
  const [from, to] = endsOf(shape);
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { along: [cos, sin], across: [-sin, cos] };
}

function gapToBox([x, y]: Point, halfWidth: number, halfHeight: number): number {
  return Math.hypot(x - clamp(x, -halfWidth, halfWidth), y - clamp(y, -halfHeight, halfHeight));
}

/** What circles and squares share. */
function body(shape: "circle" | "square", label: string, typed: number): Omit<Form, "gap"> {
  return {
    pointNames: ["Position"],
    outline: ({ points: [[x, y]], size }) => outlinePath([{ x, y, radiusM: size, shape }]),
    size: {
      label,
      typed,
      toEdge: 1,
      max: ({ points: [[x, y]] }, [x0, y0, x1, y1]) =>
        tidy(Math.min(x - x0, x1 - x, y - y0, y1 - y)),
      direction: ({ points: [[x]], size }, box, roomM) => [x + size + roomM > box[2] ? -1 : 1, 0],
    },
    hints: {
      pointer: "Drag it to move, or its handle to resize.",
      keyboard: "Arrows move, + and − resize, Delete removes, Esc lets go.",
    },
  };
}

/** The straight pieces of a line, or of an area's edge. */
export function sidesOf({ form, points }: Pick<Shape, "form" | "points">): Side[] {
  const ends = form === "area" ? [...points.slice(1), points[0]] : points.slice(1);
  return ends.map((to, index) => [points[index] ?? to, to]);
}

export const lengthOf = (shape: Shape) =>
  sidesOf(shape).reduce((sum, side) => sum + distance(...side), 0);

/** What lines of no thickness share. An area is taken by its edge, so that it hides nothing. */
const THIN: Form = {
  pointNames: ["Start", "End"],
  gap(shape, offset) {
    const point = plus(centreOf(shape), offset);
    return Math.min(...sidesOf(shape).map((side) => distance(footOn(side, point), point)));
  },
  outline: ({ form, points }) =>
    `M${points.map(([x, y]) => `${x},${-y}`).join("L")}${form === "area" ? "Z" : ""}`,
  hints: {
    pointer: "Drag it to move, or a handle to reshape.",
    keyboard: "Arrows move, [ and ] lengthen, Delete removes, Esc lets go.",
  },
};

const MARKER: Form = {
  pointNames: ["Position"],
  gap: (_, offset) => Math.hypot(...offset),
  outline: (shape) => FORMS.circle.outline({ ...shape, size: MARKER_RING_PX }),
  hints: { pointer: "Drag to move.", keyboard: "Arrows move, Delete removes, Esc lets go." },
};

export const FORMS: Record<Shape["form"], Form> = {
  marker: MARKER,
  aimed: {
    ...MARKER,
    hints: {
      pointer: "Drag it to move, or its knob to turn.",
      keyboard: "Arrows move, [ and ] turn, Delete removes, Esc lets go.",
    },
  },
  segment: THIN,
  path: { ...THIN, minCorners: 2 },
  area: { ...THIN, minCorners: 3 },
  circle: {
    ...body("circle", "Radius", 1),
    gap: ({ size }, offset) => Math.max(0, Math.hypot(...offset) - size),
  },
  square: { ...body("square", "Side", 2), gap: ({ size }, offset) => gapToBox(offset, size, size) },
  wall: {
    pointNames: ["Start", "End"],
    gap(shape, offset) {
      const { along, across } = axesOf(shape);
      const halfLength = distance(...endsOf(shape)) / 2;
      return gapToBox([dot(offset, along), dot(offset, across)], halfLength, shape.size / 2);
    },
    outline(shape) {
      const [from, to] = endsOf(shape);
      return outlinePath([{ from, to, thicknessM: shape.size }]);
    },
    size: {
      label: "Thickness",
      typed: 1,
      toEdge: 0.5,
      max: (_, box) => widthOf(box) / 4,
      direction(shape, box) {
        const { across } = axesOf(shape);
        const pointsOut = dot(across, minus(centreOf(shape), middleOf(box))) > 0;
        return pointsOut ? minus([0, 0], across) : across;
      },
    },
    hints: {
      pointer: "Drag the wall, or a handle for an end or thickness.",
      keyboard: "Arrows move, + and − thicken, [ and ] lengthen, Delete removes.",
    },
  },
};

export const isLine = ({ form }: Pick<Shape, "form">) => FORMS[form].pointNames.length > 1;

/** How far a point is from the nearest part of a shape, or 0 if it is inside. */
export function gapTo(shape: Shape, point: Point): number {
  return FORMS[shape.form].gap(shape, minus(point, centreOf(shape)));
}

/** Whether it is drawn corner by corner, until it is finished. */
export const isPath = ({ form }: Pick<Shape, "form">) => FORMS[form].minCorners !== undefined;

export const isMarker = ({ form }: Pick<Shape, "form">) => form === "marker" || form === "aimed";
