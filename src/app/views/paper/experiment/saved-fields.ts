import { HOLE_RADIUS_M } from "../../../../core/studies/figures/hybrid/paper-setup.ts";
import type { Drawing } from "../../../plot/export/types.ts";
import { LEVEL_SCALE } from "../../../plot/field/colour-scales.ts";
import { fieldDrawing } from "../../../plot/field/field-drawing.tsx";
import { levelImage } from "../../../plot/field/level-image.ts";
import { useRuns, type Slot } from "./runs-store.ts";

export function savedFields(slots: readonly Slot[], headings: readonly string[]): Drawing {
  const fields = slots.map((slot) => {
    const run = useRuns.getState().runs.get(slot);
    if (!run?.map) throw new Error("Not all of the maps are solved yet.");
    const { map, scatterers } = run;
    return { image: levelImage(map), sizeM: map.sizeM, scatterers, circleM: HOLE_RADIUS_M };
  });
  return fieldDrawing({
    fields,
    headings,
    scale: LEVEL_SCALE,
    circleName: `Far field, ${HOLE_RADIUS_M} m`,
    description: "The field's magnitude in nine random scenes, with a clutter density to a column.",
  });
}
