import { areaOf, boundingBox, type SurveyWindow } from "../survey.ts";
import type { Points } from "./points.ts";

/** Square cells over some points and the ground around them, row by row. */
export interface Raster {
  columns: number;
  cellM: number;
  cellOfPoint: Uint32Array;
  occupied: Uint8Array;
  inWindow: Uint8Array;
}

/** Along the side of a square with the area of the points' bounding box. */
const MAX_CELLS = 80;
const CELLS_PER_SPACING = 5;
const MAX_ASPECT = 400;

/** Null for points that lie in a line. */
export function rasterOf(points: Points, window: SurveyWindow): Raster | null {
  const box = boundingBox(points);
  const [widthM, heightM] = [box[2] - box[0], box[3] - box[1]];
  if (!(Math.max(widthM / heightM, heightM / widthM) < MAX_ASPECT)) return null;

  const spacings = Math.sqrt(points.x.length);
  const cells = Math.min(MAX_CELLS, CELLS_PER_SPACING * spacings);
  const cellM = Math.sqrt(areaOf(box)) / cells;
  // Room for the centre of the largest disc that is rolled round the points.
  const border = Math.ceil(cells * Math.max(0.15, 3 / spacings));
  const [left, bottom] = [box[0] - border * cellM, box[1] - border * cellM];
  const columns = Math.ceil(widthM / cellM) + 2 * border;
  const rows = Math.ceil(heightM / cellM) + 2 * border;

  const cellOfPoint = Uint32Array.from(points.x, (x, point) => {
    const row = Math.floor((points.y[point]! - bottom) / cellM);
    return row * columns + Math.floor((x - left) / cellM);
  });
  const occupied = new Uint8Array(columns * rows);
  for (const cell of cellOfPoint) occupied[cell] = 1;

  const [x0, y0, x1, y1] = window;
  const inWindow = occupied.map((_, cell) => {
    const x = left + ((cell % columns) + 0.5) * cellM;
    const y = bottom + (Math.floor(cell / columns) + 0.5) * cellM;
    return Number(x >= x0 && x <= x1 && y >= y0 && y <= y1);
  });
  return { columns, cellM, cellOfPoint, occupied, inWindow };
}

/** The cells farther than `radius` cells from every marked one. */
function clearOf(marked: Uint8Array, columns: number, radius: number): Uint8Array {
  const rowsAway = Float64Array.from(marked, (mark) => (mark ? 0 : Infinity));
  for (let cell = columns; cell < marked.length; cell++)
    rowsAway[cell] = Math.min(rowsAway[cell]!, rowsAway[cell - columns]! + 1);
  for (let cell = marked.length - columns - 1; cell >= 0; cell--)
    rowsAway[cell] = Math.min(rowsAway[cell]!, rowsAway[cell + columns]! + 1);

  const clear = new Uint8Array(marked.length).fill(1);
  rowsAway.forEach((away, cell) => {
    if (away > radius) return;
    const reach = Math.floor(Math.sqrt(radius ** 2 - away ** 2));
    const rowStart = cell - (cell % columns);
    clear.fill(0, Math.max(rowStart, cell - reach), Math.min(rowStart + columns, cell + reach + 1));
  });
  return clear;
}

/** The window's cells that no empty disc of a radius can cover, and a margin around them. */
export function closed(raster: Raster, radiusM: number, marginM: number): Uint8Array {
  const { occupied, inWindow, columns, cellM } = raster;
  const centres = clearOf(occupied, columns, radiusM / cellM);
  const ground = clearOf(centres, columns, (radiusM - marginM) / cellM);
  return ground.map((mark, cell) => mark & inWindow[cell]!);
}

/** Whether the marked cells all join up. The raster's border keeps a row from joining the next. */
export function isOnePiece(marked: Uint8Array, { columns }: Raster): boolean {
  const unseen = marked.slice();
  const waiting = [unseen.indexOf(1)];
  for (let cell = waiting.pop(); cell !== undefined; cell = waiting.pop()) {
    if (!unseen[cell]) continue;
    unseen[cell] = 0;
    waiting.push(cell - 1, cell + 1, cell - columns, cell + columns);
  }
  return !unseen.includes(1);
}
