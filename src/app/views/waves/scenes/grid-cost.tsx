import { gridOf } from "../../../../core/fdtd/grid.ts";
import { layOut, WORD_BYTES } from "../../../../core/fdtd/memory-layout.ts";
import { coarseness } from "../../../../core/fdtd/scene-warnings.ts";
import { DEFAULT_SCENE, SCENE_LIMITS, type Scene } from "../../../../core/fdtd/scene.ts";
import { formatNumber } from "../../../../core/quantity/format.ts";
import { editScene } from "../../../state/scene-edits.ts";
import { Button } from "../../../ui/button.tsx";
import { FactList } from "../scene-facts.tsx";

const NOTE = "flex items-center gap-2 rounded-lg px-2.5 py-1.5 text-[13px] leading-snug";

/** In proportion to the cell-steps that a wave takes to cross the region. */
function workOf(scene: Scene): number {
  const { cells, cellM } = gridOf(scene);
  return (cells ** 2 * scene.sizeM) / cellM;
}

function CoarseNote({ scene }: { scene: Scene }) {
  const coarse = coarseness(scene);
  if (!coarse) return null;
  const finer = { ...scene, cellsPerWavelength: coarse.needed };
  return (
    <div className={`${NOTE} bg-warning-soft`} data-coarse>
      <p className="flex-1">
        A coarse grid: {formatNumber(coarse.inside)} cells per wavelength in{" "}
        {coarse.densest === 1 ? "air" : "the densest body"}.
      </p>
      {gridOf(finer).cells <= SCENE_LIMITS.cells && (
        <Button small onClick={() => editScene(finer)}>
          Use {coarse.needed}
        </Button>
      )}
    </div>
  );
}

/** What the region's size and resolution cost, and whether they will do. */
export function GridCost({ scene }: { scene: Scene }) {
  const grid = gridOf(scene);
  const most = SCENE_LIMITS.cells;
  const facts = {
    Grid: `${grid.cells} × ${grid.cells} cells`,
    "Memory for a run": `${formatNumber((layOut(grid, []).end * WORD_BYTES) / 1e6, 2)} MB`,
    "Time for a run": `${formatNumber(workOf(scene) / workOf(DEFAULT_SCENE), 2)} × the paper's`,
  };
  return (
    <div className="flex flex-col gap-2 pb-1">
      <FactList facts={facts} />
      {grid.cells > most ? (
        <p className={`${NOTE} bg-error-soft`}>
          The limit is {most} × {most} cells. Lower the size or the resolution.
        </p>
      ) : (
        <CoarseNote scene={scene} />
      )}
    </div>
  );
}
