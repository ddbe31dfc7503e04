import { clsx } from "clsx";
import { Dices } from "lucide-react";
import { useState } from "react";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import { runWarnings } from "../../../../core/studies/figures/hybrid/field-runs.ts";
import { HOLE_RADIUS_M } from "../../../../core/studies/figures/hybrid/paper-setup.ts";
import { MAPPED_PANEL, slotsOf, useRuns, type Slot } from "../../../jobs/experiment-runs.ts";
import { Card } from "../../../panels/card.tsx";
import { useExportable } from "../../../plot/export/use-exportable.ts";
import { LEVEL_SCALE } from "../../../plot/field/colour-scales.ts";
import { withImage } from "../../../plot/field/level-field.tsx";
import { ColourBar } from "../../../plot/map/colour-bar.tsx";
import { drawAgain, useSeed } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/layout.tsx";
import { Failure, Warnings } from "../../../ui/notice.tsx";
import { exponentRange } from "./captions.ts";
import { SceneErrata } from "./errata.tsx";
import { FieldTile, levelsOf } from "./field-tile.tsx";
import { usePanelRuns } from "./use-panel-runs.ts";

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
function FieldGrid() {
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

/** Fig. 2. */
export function FieldMaps() {
  const seed = useSeed();
  const { solved, total, gains, busy, error, retry } = usePanelRuns(MAPPED_PANEL);

  const actions = (
    <>
      <span className="mr-1.5 text-xs text-muted tabular-nums">
        {solved.length} of {total} solved, seed {seed}
      </span>
      <Button small icon={Dices} data-repeats onClick={drawAgain}>
        Draw again
      </Button>
    </>
  );

  return (
    <Card
      data-figure="2"
      job={{ busy, error }}
      heading="h3"
      tag="2"
      title="The field in nine random scenes"
      actions={actions}
      className="@container print:break-inside-auto!"
    >
      <Failure error={error} retry={retry} />
      {solved.length < total && !busy && (
        <p className="hidden text-xs font-semibold text-error print:block">
          Not solved when printed. Ctrl+P or ⌘P waits for these maps.
        </p>
      )}
      <div className="grid gap-x-6 gap-y-4 @3xl:grid-cols-[minmax(0,41rem)_minmax(18rem,1fr)]">
        <FieldGrid key={seed} />
        <div className="flex min-w-0 flex-col gap-3 @3xl:pt-5">
          <Caption>
            Each map is 20 m across, with a 1 GHz source at its centre. The small squares are
            dielectric scatterers, which stay outside the dashed 3 m circle. Select a map to enlarge
            it.
          </Caption>
          <Caption>
            Look for the shadow behind each scatterer, and the ripples where its echo crosses the
            outgoing wave. Scatterers move power around a ring far more than they remove it, so the
            ring means that make H(r) change little from one map to the next.
          </Caption>
          <Caption className="min-h-[2lh]">
            {gains ? (
              <span className="text-ink">
                The three columns’ mean H(r) fits a path-loss exponent of {exponentRange(gains)}.
                Empty space, in two dimensions, has 1.
              </span>
            ) : (
              "The path-loss exponent that fits each column appears here once all nine are solved."
            )}
          </Caption>
          <SceneErrata />
          <Warnings warnings={runWarnings(solved)} />
        </div>
      </div>
    </Card>
  );
}
