import { clsx } from "clsx";
import { useState } from "react";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import { useExportable } from "../../../plot/export/use-exportable.ts";
import { LevelColourBar } from "../../../plot/field/colour-bar.tsx";
import { FieldTile } from "./field-tile.tsx";
import { MAPPED_PANEL, slotsOf, type Slot } from "./runs-store.ts";

const MAPPED_SLOTS = slotsOf(MAPPED_PANEL);
const DENSITIES = [...new Set(MAPPED_SLOTS.map(({ plan }) => plan.clutter.density))];
const HEADINGS = DENSITIES.map((density) => `ρ = ${formatQuantity(density, "/m²")}`);
const BOTTOM_LEFT = MAPPED_SLOTS.at(-DENSITIES.length);

const COLUMNS = "grid grid-cols-3 gap-1 sm:gap-1.5";

/** The nine maps, a density to a column, over their shared colour bar. */
export function FieldGrid() {
  const [enlarged, setEnlarged] = useState<Slot | null>(null);
  useExportable(() => ({
    png: async () => (await import("./saved-fields.ts")).savedFields(MAPPED_SLOTS, HEADINGS),
  }));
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
      <LevelColourBar />
    </div>
  );
}
