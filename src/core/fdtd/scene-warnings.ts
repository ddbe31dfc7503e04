import type { Warning } from "../errors.ts";
import { toDigits } from "../math/spacing.ts";
import { conductsAt, placeOnGrid, wallReachM } from "./body.ts";
import { gridOf } from "./grid.ts";
import type { Point, Scatterer, Scene, Wall } from "./scene.ts";

const MIN_CELLS_PER_WAVELENGTH = 8;

/** How the grid resolves the densest material, or null if it does so well enough. */
export function coarseness({ scatterers, walls, cellsPerWavelength }: Scene) {
  const densest = [...scatterers, ...walls].reduce(
    (most, { permittivity }) =>
      permittivity === "conductor" ? most : Math.max(most, permittivity),
    1,
  );
  const inside = cellsPerWavelength / Math.sqrt(densest);
  if (inside >= MIN_CELLS_PER_WAVELENGTH) return null;
  return { densest, inside, needed: Math.ceil(MIN_CELLS_PER_WAVELENGTH * Math.sqrt(densest)) };
}

function coarseGrid(scene: Scene): Warning | null {
  const coarse = coarseness(scene);
  if (!coarse) return null;
  const { densest, inside, needed } = coarse;
  const where =
    densest === 1 ? "in air" : `inside a material of permittivity ${toDigits(densest, 3)}`;
  return {
    code: "coarse-grid",
    message: `The grid has ${toDigits(inside, 3)} cells per wavelength ${where}. Under ${MIN_CELLS_PER_WAVELENGTH}, trust the picture and the ring means, but not single points; those need ${needed} or more cells per wavelength in air.`,
  };
}

function describe(body: Scatterer | Wall): string {
  const place = (point: Point) => point.map((metres) => toDigits(metres, 4)).join(", ");
  if ("from" in body) return `the wall from [${place(body.from)}] to [${place(body.to)}]`;
  return `the scatterer at [${place([body.x, body.y])}]`;
}

/** Names some bodies by the first of them, or gives null if there are none. */
function nameThose([first, ...others]: (Scatterer | Wall)[]): string | null {
  if (!first) return null;
  return `${describe(first)}${others.length > 0 ? ` and ${others.length} more` : ""}`;
}

/** Half the side of the smallest region that would hold the body. */
function extentM(body: Scatterer | Wall): number {
  if (!("from" in body)) return Math.max(Math.abs(body.x), Math.abs(body.y)) + body.radiusM;
  const reachM = wallReachM(body);
  const along = (axis: 0 | 1) => Math.abs(body.from[axis] + body.to[axis]) / 2 + reachM[axis];
  return Math.max(along(0), along(1));
}

function cutOff({ scatterers, walls, sizeM }: Scene): Warning | null {
  // A wall that ends on the edge must not pass it by rounding alone.
  const edgeM = (sizeM / 2) * (1 + 1e-12);
  const named = nameThose([...scatterers, ...walls].filter((body) => extentM(body) > edgeM));
  if (named === null) return null;
  return {
    code: "outside-region",
    message: `What lies beyond the region's edge is left out, which affects ${named}.`,
  };
}

function missedConductors(scene: Scene): Warning | null {
  const grid = gridOf(scene);
  const missed = scene.scatterers.filter((scatterer) => {
    const body = placeOnGrid(scatterer, grid);
    return (
      body.permittivity === "conductor" && !conductsAt(body, Math.round(body.x), Math.round(body.y))
    );
  });
  const named = nameThose(missed);
  if (named === null) return null;
  return {
    code: "thin-conductor",
    message: `A conductor that falls between the cells has no effect, which is so for ${named}. A finer grid would show it.`,
  };
}

/** What a reader of this scene's results should know. */
export function sceneWarnings(scene: Scene): Warning[] {
  return [coarseGrid(scene), cutOff(scene), missedConductors(scene)].filter(
    (warning) => warning !== null,
  );
}
