import { toDigits } from "../math/spacing.ts";
import type { Grid } from "./grid.ts";
import type { Point, Scatterer, Scene, Wall } from "./scene.ts";
import { distanceToSlab, slabColumns, slabCoverage, type Slab } from "./slab.ts";

/**
 * A conductor claims the cells whose centres come this close to it, in cells. With 0 a staircase
 * acts smaller than the body that it stands for; with 0.5, larger.
 */
export const CONDUCTOR_MARGIN = 0.3;

/**
 * A wave passes only between cells that share a side. Of two such cells on either side of a line,
 * one is within half a cell of it, so a conducting wall that claims those cells cannot leak.
 */
const SEALING_MARGIN = 0.5 + 1e-9;

/** An empty range ends before it starts. */
type CellRange = readonly [first: number, last: number];

/** Bodies are measured in cells: x is a column and y is a row. */
interface Placed extends Pick<Scatterer, "x" | "y" | "permittivity"> {
  /** The cells of the region that it may touch. */
  columns: CellRange;
  rows: CellRange;
}

type PlacedScatterer = Placed & Pick<Scatterer, "shape"> & { radius: number };
type PlacedWall = Placed & Slab & { shape: "wall" };
export type Body = PlacedScatterer | PlacedWall;

function describePoint(point: Point): string {
  return `[${point.map((metres) => toDigits(metres, 4)).join(", ")}]`;
}

/** Names a body by its kind and place, which suits one drawn as well as one in a file. */
export function describeBody(body: Scatterer | Wall): string {
  if ("from" in body) return `wall from ${describePoint(body.from)} to ${describePoint(body.to)}`;
  return `${body.shape === "circle" ? "cylinder" : "square"} at ${describePoint([body.x, body.y])}`;
}

/** In metres, across its narrowest. */
export function widthOf(body: Scatterer | Wall): number {
  return "from" in body ? body.thicknessM : 2 * body.radiusM;
}

function cellsAround(middle: number, reach: number, grid: Grid): CellRange {
  return [
    Math.max(grid.absorberCells, Math.round(middle - reach)),
    Math.min(grid.cells - grid.absorberCells - 1, Math.round(middle + reach)),
  ];
}

export function placeOnGrid({ radiusM, ...scatterer }: Scatterer, grid: Grid): PlacedScatterer {
  const x = grid.centre + scatterer.x / grid.cellM;
  const y = grid.centre + scatterer.y / grid.cellM;
  const radius = radiusM / grid.cellM;
  const [columns, rows] = [cellsAround(x, radius, grid), cellsAround(y, radius, grid)];
  return { ...scatterer, x, y, radius, columns, rows };
}

/** How far a wall reaches from its middle along x and along y, in metres. */
export function wallReachM({ from, to, thicknessM }: Wall): [x: number, y: number] {
  const [dx, dy] = [Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1])];
  const angle = Math.atan2(dy, dx);
  return [(dx + thicknessM * Math.sin(angle)) / 2, (dy + thicknessM * Math.cos(angle)) / 2];
}

export function placeWall(wall: Wall, grid: Grid): PlacedWall {
  const { from, to, thicknessM, permittivity } = wall;
  const { centre, cellM } = grid;
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const angle = Math.atan2(dy, dx);
  const x = centre + (from[0] + dx / 2) / cellM;
  const y = centre + (from[1] + dy / 2) / cellM;
  const [reachX, reachY] = wallReachM(wall);
  return {
    shape: "wall",
    permittivity,
    x,
    y,
    cos: Math.cos(angle),
    sin: Math.sin(angle),
    halfLength: Math.hypot(dx, dy) / 2 / cellM,
    halfThickness: thicknessM / 2 / cellM,
    columns: cellsAround(x, reachX / cellM, grid),
    rows: cellsAround(y, reachY / cellM, grid),
  };
}

/** Every body, in the order painted: the scatterers lie over the walls. */
export function bodiesOf(scene: Pick<Scene, "scatterers" | "walls">, grid: Grid): Body[] {
  return [
    ...scene.walls.map((wall) => placeWall(wall, grid)),
    ...scene.scatterers.map((scatterer) => placeOnGrid(scatterer, grid)),
  ];
}

/** The columns that a body may touch in one of its rows. */
export function columnsIn(body: Body, row: number): CellRange {
  if (body.shape !== "wall") return body.columns;
  const [first, last] = slabColumns(body, row);
  return [Math.max(first, body.columns[0]), Math.min(last, body.columns[1])];
}

/** How far a point is from the body; 0 inside it. */
export function distanceTo(body: Body, column: number, row: number): number {
  if (body.shape === "wall") return distanceToSlab(body, column, row);
  const dx = Math.abs(column - body.x);
  const dy = Math.abs(row - body.y);
  if (body.shape === "circle") return Math.max(0, Math.sqrt(dx * dx + dy * dy) - body.radius);
  return Math.sqrt(Math.max(0, dx - body.radius) ** 2 + Math.max(0, dy - body.radius) ** 2);
}

export function conductsAt(body: Body, column: number, row: number): boolean {
  if (body.permittivity !== "conductor") return false;
  if (distanceTo(body, column, row) <= CONDUCTOR_MARGIN) return true;
  return body.shape === "wall" && distanceToSlab(body, column, row, 0) <= SEALING_MARGIN;
}

/** The signed area of a disc about the origin that lies between the axes and the point (x, y). */
function discAreaTo(x: number, y: number, radius: number): number {
  const width = Math.min(Math.abs(x), radius);
  const height = Math.min(Math.abs(y), radius);
  const arcStart = Math.min(width, Math.sqrt(radius ** 2 - height ** 2));
  const underArc = (to: number) =>
    (to * Math.sqrt(radius ** 2 - to ** 2) + radius ** 2 * Math.asin(to / radius)) / 2;
  return Math.sign(x * y) * (arcStart * height + underArc(width) - underArc(arcStart));
}

/** The exact share of a cell's area that the body covers. */
export function coverage(body: Body, column: number, row: number): number {
  if (body.shape === "wall") return slabCoverage(body, column, row);
  const { radius } = body;
  const dx = Math.abs(column - body.x);
  const dy = Math.abs(row - body.y);
  if (body.shape === "square") {
    const overlap = (d: number) => Math.max(0, Math.min(1, 2 * radius, radius + 0.5 - d));
    return overlap(dx) * overlap(dy);
  }
  if ((dx + 0.5) ** 2 + (dy + 0.5) ** 2 <= radius ** 2) return 1;
  if (Math.max(0, dx - 0.5) ** 2 + Math.max(0, dy - 0.5) ** 2 >= radius ** 2) return 0;
  const strip = (y: number) => discAreaTo(dx + 0.5, y, radius) - discAreaTo(dx - 0.5, y, radius);
  return Math.min(1, Math.max(0, strip(dy + 0.5) - strip(dy - 0.5)));
}
