import { clsx } from "clsx";
import { useState } from "react";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import { HOLE_RADIUS_M } from "../../../../core/studies/figures/hybrid/paper-setup.ts";
import { useExportable } from "../../../plot/export/use-exportable.ts";
import { LEVEL_SCALE } from "../../../plot/field/colour-scales.ts";
import { withImage } from "../../../plot/field/level-field.tsx";
import { ColourBar } from "../../../plot/map/colour-bar.tsx";
import { FieldTile, levelsOf } from "./field-tile.tsx";
import { MAPPED_PANEL, slotsOf, useRuns, type Slot } from "../../../jobs/experiment-runs.ts";

const MAPPED_SLOTS = slotsOf(MAPPED_PANEL);
const DENSITIES = [...new Set(MAPPED_SLOTS.map(({ plan }) => plan.clutter.density))];
const HEADINGS = DENSITIES.map((density) => `ρ = ${formatQuantity(density, "/m²")}`);
const BOTTOM_LEFT = MAPPED_SLOTS.at(-DENSITIES.length);

const COLUMNS = "grid grid-cols-3 gap-1 sm:gap-1.5";

async function savedFields() {
  const { fieldDrawing } = await import("../../../plot/field/field-drawing.tsx");
  return fieldDrawing({
    fields: MAPPED_SLOTS.map((slot) => {
      const run = useRuns.getState().runs.get(slot);
      if (!run?.map) throw new Error("Not all of the maps are solved yet.");
      return withImage(levelsOf(run.map, run.scatterers));
    }),
    headings: HEADINGS,
    scale: LEVEL_SCALE,
    circleName: `Far field, ${HOLE_RADIUS_M} m`,
    description: "The field's magnitude in nine random scenes, with a clutter density to a column.",
  });
}

/** The nine maps, a density to a column, over their shared colour bar. */
export function FieldGrid() {
  const [enlarged, setEnlarged] = useState<Slot | null>(null);
  useExportable(() => ({ png: savedFields }));
  return (
    <div className="flex min-w-0 flex-col gap-1.5">
      <div className={clsx(COLUMNS, "text-center text-xs font-medium", enlarged && "invisible")}>
        {HEADINGS.map((heading) => (
          <span key={heading}>{heading}</span>
        ))}
      </div>
      <div className={clsx(COLUMNS, "relative mb-1.5")}>
        {MAPPED_SLOTS.map((slot) => (
          <FieldTile
            key={slot.plan.clutter.stream}
            slot={slot}
            enlarged={slot === enlarged}
            covered={enlarged !== null && slot !== enlarged}
            showScale={slot === BOTTOM_LEFT}
            onToggle={() => setEnlarged(slot === enlarged ? null : slot)}
          />
        ))}
      </div>
      <ColourBar scale={LEVEL_SCALE} />
    </div>
  );
}
