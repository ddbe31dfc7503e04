import type { Warning } from "../errors.ts";
import { conductsAt, placeOnGrid } from "./body.ts";
import { gridOf } from "./grid.ts";
import type { Scatterer, Scene } from "./scene.ts";

const FEWEST_CELLS_PER_WAVELENGTH = 8;

function coarseGrid({ scatterers, cellsPerWavelength }: Scene): Warning | null {
  const densest = scatterers.reduce(
    (most, { permittivity }) =>
      permittivity === "conductor" ? most : Math.max(most, permittivity),
    1,
  );
  const inside = cellsPerWavelength / Math.sqrt(densest);
  if (inside >= FEWEST_CELLS_PER_WAVELENGTH) return null;
  const where =
    densest === 1
      ? "in air"
      : `inside a material of permittivity ${Number(densest.toPrecision(3))}`;
  const needed = Math.ceil(FEWEST_CELLS_PER_WAVELENGTH * Math.sqrt(densest));
  return {
    code: "coarse-grid",
    message: `The grid has ${Number(inside.toPrecision(3))} cells per wavelength ${where}. Under ${FEWEST_CELLS_PER_WAVELENGTH}, trust the picture and the ring means, but not single points; those need ${needed} or more cells per wavelength in air.`,
  };
}

/** Names the scatterers that pass `test`, or gives null if none does. */
function nameThose(scene: Scene, test: (scatterer: Scatterer) => boolean): string | null {
  const [first, ...others] = scene.scatterers.filter(test);
  if (!first) return null;
  const place = [first.x, first.y].map((metres) => Number(metres.toPrecision(4))).join(", ");
  return `the scatterer at [${place}]${others.length > 0 ? ` and ${others.length} more` : ""}`;
}

function cutOff(scene: Scene): Warning | null {
  const named = nameThose(
    scene,
    ({ x, y, radiusM }) => Math.max(Math.abs(x), Math.abs(y)) + radiusM > scene.sizeM / 2,
  );
  if (named === null) return null;
  return {
    code: "outside-region",
    message: `What lies beyond the region's edge is left out, which affects ${named}.`,
  };
}

function missedConductors(scene: Scene): Warning | null {
  const grid = gridOf(scene);
  const named = nameThose(scene, (scatterer) => {
    const body = placeOnGrid(scatterer, grid);
    return (
      body.permittivity === "conductor" && !conductsAt(body, Math.round(body.x), Math.round(body.y))
    );
  });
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
