import type { Warning } from "../errors.ts";
import { toDigits } from "../math/spacing.ts";
import { describeBody, wallReachM, widthOf } from "./body.ts";
import { gridOf } from "./grid.ts";
import { gridForPoints, MAX_POINT_ERROR, pointError } from "./point-error.ts";
import type { Scatterer, Scene, Wall } from "./scene.ts";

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

function describeCoarseness({ densest, inside }: { densest: number; inside: number }): string {
  const where =
    densest === 1 ? "in air" : `inside a material of permittivity ${toDigits(densest, 3)}`;
  return `The grid has ${toDigits(inside, 3)} cells per wavelength ${where}.`;
}

function coarseGrid(scene: Scene): Warning | null {
  const coarse = coarseness(scene);
  if (!coarse) return null;
  return {
    code: "coarse-grid",
    message: `${describeCoarseness(coarse)} Under ${MIN_CELLS_PER_WAVELENGTH}, trust only the picture and the ring means. It takes ${coarse.needed} or more in air to reach ${MIN_CELLS_PER_WAVELENGTH}, and single points and echoes can need several times that.`,
  };
}

/** Says that the probes need a finer grid, of at least `least` cells per wavelength. */
export function tooCoarseForProbes(scene: Scene, least: number): Warning {
  const coarse = coarseness(scene);
  const needed = gridForPoints(scene, Math.max(least, coarse?.needed ?? 0));
  const sentences = [
    ...(coarse ? [describeCoarseness(coarse)] : []),
    `This grid is too coarse for single points: a probe's ratio may be off by more than ${MAX_POINT_ERROR}.`,
    needed === undefined
      ? "No grid within the limits is fine enough for this scene, so use ring means or a smaller scene."
      : `For the probes, use ${needed} cells per wavelength.`,
  ];
  return { code: "coarse-grid", message: sentences.join(" ") };
}

function coarseForProbes(scene: Scene): Warning | null {
  if (!coarseness(scene) && pointError(scene) <= MAX_POINT_ERROR) return null;
  return tooCoarseForProbes(scene, scene.cellsPerWavelength);
}

/** Names some bodies by the first of them, or gives null if there are none. */
function nameThose([first, ...others]: (Scatterer | Wall)[]): string | null {
  if (!first) return null;
  return `the ${describeBody(first)}${others.length > 0 ? ` and ${others.length} more` : ""}`;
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

function thinConductors(scene: Scene): Warning | null {
  const { cellM } = gridOf(scene);
  const thin = [...scene.scatterers, ...scene.walls].filter(
    (body) => body.permittivity === "conductor" && widthOf(body) < cellM,
  );
  const named = nameThose(thin);
  if (named === null) return null;
  return {
    code: "thin-conductor",
    message: `A conductor thinner than a cell, ${toDigits(cellM, 3)} m, is enlarged to whole cells or falls between them, so its echo may be far off. That is so for ${named}. Use a thicker body or a finer grid.`,
  };
}

function bodyWarnings(scene: Scene): Warning[] {
  return [cutOff(scene), thinConductors(scene)].filter((warning) => warning !== null);
}

/** What a reader of this scene's picture, rings or echo should know. */
export function sceneWarnings(scene: Scene): Warning[] {
  const coarse = coarseGrid(scene);
  return [...(coarse ? [coarse] : []), ...bodyWarnings(scene)];
}

/** The same for its steady field, where probes ask more of the grid. */
export function fieldWarnings(scene: Scene): Warning[] {
  const coarse = scene.probes.length > 0 ? coarseForProbes(scene) : coarseGrid(scene);
  return [...(coarse ? [coarse] : []), ...bodyWarnings(scene)];
}
