import type { Point } from "./scene.ts";

/** No part of a cell is further than this from its centre. */
const CELL_REACH = Math.SQRT1_2;

/** A slope under this is rounding error about 0, and narrows nothing. */
const LEVEL = 1e-12;

/** A rectangle at any angle, measured in cells, with its middle at (x, y). */
export interface Slab {
  x: number;
  y: number;
  /** Of the angle that its length makes with the rows. */
  cos: number;
  sin: number;
  halfLength: number;
  halfThickness: number;
}

/** A place in the slab's own frame: along its length, and across it. */
function toFrame({ x, y, cos, sin }: Slab, column: number, row: number): Point {
  const [dx, dy] = [column - x, row - y];
  return [dx * cos + dy * sin, dy * cos - dx * sin];
}

/** How far a point is from the slab; with a `halfThickness` of 0, from its centre line. */
export function distanceToSlab(
  slab: Slab,
  column: number,
  row: number,
  halfThickness = slab.halfThickness,
): number {
  const [along, across] = toFrame(slab, column, row);
  const pastEnd = Math.max(0, Math.abs(along) - slab.halfLength);
  const pastFace = Math.max(0, Math.abs(across) - halfThickness);
  return Math.sqrt(pastEnd ** 2 + pastFace ** 2);
}

/** The part of a convex polygon where `excess` is not positive (Sutherland and Hodgman). */
function clip(polygon: Point[], excess: (corner: Point) => number): Point[] {
  const kept: Point[] = [];
  polygon.forEach((corner, index) => {
    const next = polygon[(index + 1) % polygon.length]!;
    const [here, there] = [excess(corner), excess(next)];
    if (here <= 0) kept.push(corner);
    if (here * there >= 0) return;
    const share = here / (here - there);
    const between = (axis: 0 | 1) => corner[axis] + share * (next[axis] - corner[axis]);
    kept.push([between(0), between(1)]);
  });
  return kept;
}

function areaOf(polygon: Point[]): number {
  const twice = polygon.reduce((sum, [x, y], index) => {
    const [nextX, nextY] = polygon[(index + 1) % polygon.length]!;
    return sum + x * nextY - nextX * y;
  }, 0);
  return Math.abs(twice) / 2;
}

const CELL: Point[] = [
  [-0.5, -0.5],
  [0.5, -0.5],
  [0.5, 0.5],
  [-0.5, 0.5],
];

/** The exact share of a cell's area that the slab covers. */
export function slabCoverage(slab: Slab, column: number, row: number): number {
  const { cos, sin, halfLength, halfThickness } = slab;
  const [along, across] = toFrame(slab, column, row);
  const outside = Math.max(Math.abs(along) - halfLength, Math.abs(across) - halfThickness);
  const cellHalfWidth = (Math.abs(cos) + Math.abs(sin)) / 2;
  if (outside >= cellHalfWidth) return 0;
  if (outside <= -cellHalfWidth) return 1;

  let part = CELL;
  for (const side of [-1, 1]) {
    part = clip(part, ([x, y]) => side * (along + x * cos + y * sin) - halfLength);
    part = clip(part, ([x, y]) => side * (across + y * cos - x * sin) - halfThickness);
  }
  return Math.min(1, areaOf(part));
}

/** The values of t for which |slope · t + offset| is at most `half`. */
function within(slope: number, offset: number, half: number): Point {
  if (Math.abs(slope) < LEVEL) return [-Infinity, Infinity];
  const [middle, reach] = [-offset / slope, half / Math.abs(slope)];
  return [middle - reach, middle + reach];
}

/** The columns of one row that the slab may touch: for a diagonal, far fewer than its box holds. */
export function slabColumns(slab: Slab, row: number): readonly [first: number, last: number] {
  const { x, y, cos, sin } = slab;
  const ends = within(cos, (row - y) * sin, slab.halfLength + CELL_REACH);
  const faces = within(-sin, (row - y) * cos, slab.halfThickness + CELL_REACH);
  return [Math.floor(x + Math.max(ends[0], faces[0])), Math.ceil(x + Math.min(ends[1], faces[1]))];
}
