import { clsx } from "clsx";
import { Minimize2 } from "lucide-react";
import type { FieldMap } from "../../../../core/fdtd/scene.ts";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import { HOLE_RADIUS_M } from "../../../../core/studies/figures/hybrid/paper-setup.ts";
import { LevelField, type Levels } from "../../../plot/field/level-field.tsx";
import { MetreScale } from "../../../plot/field/metre-scale.tsx";
import { Progress } from "../../../ui/progress.tsx";
import { useRuns, type Slot } from "../../../jobs/experiment-runs.ts";

export function levelsOf(map: FieldMap, scatterers: Levels["scatterers"]): Levels {
  return { map, sizeM: map.sizeM, scatterers, circleM: HOLE_RADIUS_M };
}

function PendingTile({ slot, name }: { slot: Slot; name: string }) {
  const fraction = useRuns(({ fractions }) => fractions.get(slot));
  const solving = useRuns((state) => state.solving);
  return (
    <div className="flex size-full flex-col items-center justify-center gap-2 rounded-lg bg-sunken text-xs text-muted">
      {fraction === undefined ? (
        solving && "Waiting"
      ) : (
        <>
          Solving
          <Progress fraction={fraction} label={name} className="w-1/2" />
        </>
      )}
    </div>
  );
}

interface FieldTileProps {
  slot: Slot;
  /** Whether it covers the whole grid, which must be its positioned ancestor. */
  enlarged: boolean;
  /** Whether an enlarged tile covers it. */
  covered: boolean;
  showScale: boolean;
  onToggle: () => void;
}

/** One run of Fig. 2: its progress, and then its map, which a click enlarges. */
export function FieldTile({ slot, enlarged, covered, showScale, onToggle }: FieldTileProps) {
  const run = useRuns(({ runs }) => runs.get(slot));
  const { draw, clutter } = slot.plan;
  const name = `Draw ${draw + 1} at ${formatQuantity(clutter.density, "/m²")}`;

  return (
    <div className={clsx("aspect-square", covered && "invisible")}>
      {run?.map ? (
        <button
          type="button"
          aria-label={`${name}: the field among ${run.scatterers.length} scatterers`}
          aria-expanded={enlarged}
          title={enlarged ? "Back to all nine" : "Enlarge"}
          onClick={onToggle}
          onKeyDown={({ key }) => {
            if (enlarged && key === "Escape") onToggle();
          }}
          className={clsx(
            "block size-full overflow-hidden rounded-lg transition-opacity duration-300 starting:opacity-0 print:transition-none",
            enlarged ? "absolute inset-0 cursor-zoom-out!" : "relative cursor-zoom-in!",
          )}
        >
          <LevelField
            {...levelsOf(run.map, run.scatterers)}
            description={`The field’s magnitude over ${run.map.sizeM} m, which fades away from the source and has a shadow behind each scatterer`}
          />
          {(showScale || enlarged) && <MetreScale sizeM={run.map.sizeM} />}
          {enlarged && (
            <span className="absolute top-2 right-2 flex items-center gap-2 rounded-md bg-black/70 px-2 py-1 text-xs text-white">
              {name}, {run.scatterers.length} scatterers
              <Minimize2 aria-hidden size={14} />
            </span>
          )}
        </button>
      ) : (
        <PendingTile slot={slot} name={name} />
      )}
    </div>
  );
}
