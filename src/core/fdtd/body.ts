import type { Grid } from "./grid.ts";
import type { Scatterer } from "./scene.ts";

/**
 * A conductor claims the cells whose centres come this close to it, in cells. With 0 a staircase
 * acts smaller than the body that it stands for; with 0.5, larger.
 */
const CONDUCTOR_MARGIN = 0.3;

/** A scatterer measured in cells: its x is a column and its y is a row. */
export interface Body extends Omit<Scatterer, "radiusM"> {
  radius: number;
  /** The cells of the region that it may touch. Empty ranges end before they start. */
  columns: readonly [first: number, last: number];
  rows: readonly [first: number, last: number];
}

export function placeOnGrid({ radiusM, ...scatterer }: Scatterer, grid: Grid): Body {
  const x = grid.centre + scatterer.x / grid.cellM;
  const y = grid.centre + scatterer.y / grid.cellM;
  const radius = radiusM / grid.cellM;
  const around = (middle: number) =>
    [
      Math.max(grid.absorberCells, Math.round(middle - radius)),
      Math.min(grid.cells - grid.absorberCells - 1, Math.round(middle + radius)),
    ] as const;
  return { ...scatterer, x, y, radius, columns: around(x), rows: around(y) };
}

/** How far a point is from the body; 0 inside it. */
export function distanceTo(body: Body, column: number, row: number): number {
  const dx = Math.abs(column - body.x);
  const dy = Math.abs(row - body.y);
  if (body.shape === "circle") return Math.max(0, Math.sqrt(dx * dx + dy * dy) - body.radius);
  return Math.sqrt(Math.max(0, dx - body.radius) ** 2 + Math.max(0, dy - body.radius) ** 2);
}

export function conductsAt(body: Body, column: number, row: number): boolean {
  return body.permittivity === "conductor" && distanceTo(body, column, row) <= CONDUCTOR_MARGIN;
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
