import { Dices } from "lucide-react";
import { runWarnings } from "../../../../core/studies/figures/hybrid/field-runs.ts";
import { drawAgain, useSeed } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/caption.tsx";
import { Card } from "../../../panels/card.tsx";
import { Failure, Warnings } from "../../../ui/notice.tsx";
import { exponentRange } from "./captions.ts";
import { SceneErrata } from "./errata.tsx";
import { FieldGrid } from "./field-grid.tsx";
import { MAPPED_PANEL } from "../../../jobs/experiment-runs.ts";
import { usePanelRuns } from "./use-panel-runs.ts";

/** Fig. 2. */
export function FieldMaps() {
  const seed = useSeed();
  const { solved, total, gains, busy, error, retry } = usePanelRuns(MAPPED_PANEL);

  const actions = (
    <>
      <span className="mr-1.5 text-xs text-muted tabular-nums">
        {solved.length} of {total} solved, seed {seed}
      </span>
      <Button small icon={Dices} onClick={drawAgain}>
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
      className="@container"
    >
      <Failure error={error} retry={retry} />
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
