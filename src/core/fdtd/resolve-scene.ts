import { sum } from "d3-array";
import { ClutterscopeError } from "../errors.ts";
import { badValue } from "../scenario/check-value.ts";
import { conductsAt, describeBody, placeOnGrid, placeWall, type Body } from "./body.ts";
import { gridOf, type Grid } from "./grid.ts";
import { readScene } from "./read-scene.ts";
import { SCENE_LIMITS, type Point, type Scene } from "./scene.ts";

/** Bodies piled deeper than this would take many seconds to lay on the grid. */
export const MAX_BODY_CELLS = 4 * SCENE_LIMITS.cells ** 2;

function checkGridSize({ cells }: Grid): void {
  const most = SCENE_LIMITS.cells;
  if (cells <= most) return;
  const message = `This scene needs a grid of ${cells} × ${cells} cells, and the limit is ${most} × ${most}. Lower the region's side (sizeM), the carrier (carrierHz) or the cells per wavelength (cellsPerWavelength).`;
  throw new ClutterscopeError("too-large", message, "sizeM");
}

function checkInside(key: string, [x, y]: Point, edgeM: number): void {
  if (Math.abs(x) <= edgeM && Math.abs(y) <= edgeM) return;
  const message = `The probe at [${x}, ${y}] is outside the region, which runs from ${-edgeM} to ${edgeM} m. Move it, or enlarge the region (sizeM).`;
  throw new ClutterscopeError("bad-value", message, key);
}

function checkSourceIsFree(
  scene: Scene,
  list: "scatterers" | "walls",
  bodies: Body[],
  { centre }: Grid,
): void {
  const shorting = bodies.findIndex((body) => conductsAt(body, centre, centre));
  if (shorting < 0) return;
  const key = `${list}[${shorting}]`;
  const message = `The ${describeBody(scene[list][shorting]!)} is a conductor over the source at [0, 0], so nothing would radiate. Move it away.`;
  throw new ClutterscopeError("bad-value", message, key);
}

function cellsSpanned(body: Body): number {
  const length = ([first, last]: Body["rows"]) => Math.max(0, last - first + 1);
  const box = length(body.rows) * length(body.columns);
  if (body.shape !== "wall") return box;
  return Math.min(box, Math.ceil(4 * (body.halfLength + 1) * (body.halfThickness + 1)));
}

function checkBodies(scene: Scene, grid: Grid): void {
  const scatterers = scene.scatterers.map((scatterer) => placeOnGrid(scatterer, grid));
  const walls = scene.walls.map((wall) => placeWall(wall, grid));
  checkSourceIsFree(scene, "scatterers", scatterers, grid);
  checkSourceIsFree(scene, "walls", walls, grid);

  const cells = sum([...scatterers, ...walls], cellsSpanned);
  if (cells > MAX_BODY_CELLS) {
    const bodies = walls.length > 0 ? "scatterers and walls" : "scatterers";
    const message = `The ${bodies} span ${cells} cells between them, and the limit is ${MAX_BODY_CELLS}. Remove some that overlap.`;
    throw new ClutterscopeError("too-large", message, "scatterers");
  }
}

/** Refuses a scene whose values are each acceptable, but do not fit together. */
export function checkFit(scene: Scene): void {
  const grid = gridOf(scene);
  checkGridSize(grid);

  const edgeM = scene.sizeM / 2;
  scene.probes.forEach((probe, index) => checkInside(`probes[${index}]`, probe, edgeM));
  scene.ringsM.forEach((rangeM, index) => {
    if (rangeM > edgeM)
      throw badValue(
        `ringsM[${index}]`,
        rangeM,
        `at most ${edgeM}, half of sizeM, to lie inside the region`,
      );
  });
  checkBodies(scene, grid);
}

/** Checks that a caller's scene can be run, and fills in the defaults. */
export function resolveScene(input: unknown = {}): Scene {
  const scene = readScene(input);
  checkFit(scene);
  return scene;
}
