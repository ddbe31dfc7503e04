import { ClutterscopeError } from "../errors.ts";
import { badValue } from "../scenario/check-value.ts";
import { conductsAt, placeOnGrid, type Body } from "./body.ts";
import { gridOf, type Grid } from "./grid.ts";
import { SCENE_LIMITS, type Point, type Scene } from "./scene.ts";

/** Bodies piled deeper than this would take many seconds to lay on the grid. */
const MOST_BODY_CELLS = 4 * SCENE_LIMITS.cells ** 2;

function checkGridSize({ cells }: Grid): void {
  const most = SCENE_LIMITS.cells;
  if (cells <= most) return;
  const message = `This scene needs a grid of ${cells} × ${cells} cells, and the limit is ${most} × ${most}. Lower sizeM, carrierHz or cellsPerWavelength.`;
  throw new ClutterscopeError("too-large", message, "sizeM");
}

function checkInside(key: string, [x, y]: Point, edgeM: number): void {
  if (Math.abs(x) <= edgeM && Math.abs(y) <= edgeM) return;
  const message = `${key} is at [${x}, ${y}], outside the region, which runs from ${-edgeM} to ${edgeM} m. Move it, or raise sizeM.`;
  throw new ClutterscopeError("bad-value", message, key);
}

function checkBodies(bodies: Body[], { centre }: Grid): void {
  const shorting = bodies.findIndex((body) => conductsAt(body, centre, centre));
  if (shorting >= 0) {
    const key = `scatterers[${shorting}]`;
    const message = `${key} is a conductor over the source at [0, 0], so nothing would radiate. Move it away.`;
    throw new ClutterscopeError("bad-value", message, key);
  }

  const length = ([first, last]: Body["rows"]) => Math.max(0, last - first + 1);
  const cells = bodies.reduce((sum, body) => sum + length(body.rows) * length(body.columns), 0);
  if (cells > MOST_BODY_CELLS) {
    const message = `The scatterers span ${cells} cells between them, and the limit is ${MOST_BODY_CELLS}. Remove some that overlap.`;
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
  checkBodies(
    scene.scatterers.map((scatterer) => placeOnGrid(scatterer, grid)),
    grid,
  );
}
