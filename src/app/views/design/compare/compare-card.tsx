import { useMemo, useRef } from "react";
import { MAX_PINS, type Pin } from "../../../../core/document/pins.ts";
import { PARAMETERS } from "../../../../core/scenario/parameters.ts";
import type { Metric } from "../../../../core/scenario/requirement.ts";
import type { Panel } from "../../../../core/studies/figures/types.ts";
import { FigureCard } from "../../../panels/figure-card.tsx";
import { useDocument } from "../../../state/document-store.ts";
import { usePins } from "../../../state/pins.ts";
import { Caption } from "../../../ui/layout.tsx";
import { CompareTable } from "./compare-table.tsx";
import { PinForm } from "./pin-form.tsx";
import { PinList } from "./pin-list.tsx";

/** The range slider's span, grown by whole decades to hold every pin's target. */
function rangePanel(pins: readonly Pin[], metric: Metric): Panel {
  const { slider } = PARAMETERS.targetRangeM;
  const xSpan = { ...slider };
  for (const { scenario } of pins) {
    const decades = Math.log10(scenario.targetRangeM);
    if (scenario.targetRangeM < xSpan.min) xSpan.min = 10 ** Math.floor(decades);
    if (scenario.targetRangeM > xSpan.max) xSpan.max = 10 ** Math.ceil(decades);
  }
  return { id: "compare", x: "targetRangeM", xSpan, y: metric, yScale: "linear" };
}

function Invitation() {
  return (
    <p className="rounded-lg border border-dashed border-line-strong px-3 py-2.5 text-[13px] leading-relaxed text-muted">
      <strong className="font-semibold text-ink">Weighing one design against another?</strong> Pin
      this one, then move a slider or choose a preset. Up to {MAX_PINS} pins stay on the charts,
      line up in a table of what differs, and travel in the link.
    </p>
  );
}

/** The current scenario beside the pinned ones. */
export function CompareCard() {
  const pins = usePins();
  const metric = useDocument(({ scenario }) => scenario.metric);
  const panel = useMemo(() => rangePanel(pins, metric), [pins, metric]);
  const nameBox = useRef<HTMLInputElement>(null);
  const hasPins = pins.length > 0;

  return (
    <FigureCard
      panel={panel}
      axes="design.axes"
      title="Compare scenarios"
      showRequirement
      chartClassName="h-64"
      controls={
        <>
          <PinForm pins={pins} nameBox={nameBox} />
          {hasPins ? (
            <PinList pins={pins} onRemoved={() => nameBox.current?.focus()} />
          ) : (
            <Invitation />
          )}
        </>
      }
    >
      {hasPins && (
        <>
          <CompareTable pins={pins} />
          <Caption>
            A square marks each pin at its own range. Shaded values differ from the current ones,
            and all are judged by the current requirement. Your browser’s Back undoes a load or a
            removal.
          </Caption>
        </>
      )}
    </FigureCard>
  );
}
