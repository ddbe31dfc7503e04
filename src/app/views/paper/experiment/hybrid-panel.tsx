import { useMemo } from "react";
import { runWarnings } from "../../../../core/studies/figures/hybrid/field-runs.ts";
import { PANELS } from "../../../../core/studies/figures/panels.ts";
import { additionsInUse } from "../../../../tasks/advice/additions.ts";
import { useDocument } from "../../../state/document-store.ts";
import { Caption } from "../../../ui/caption.tsx";
import { Failure, Warnings } from "../../../ui/notice.tsx";
import { Progress } from "../../../ui/progress.tsx";
import { FigurePanel } from "../figure-panel.tsx";
import { describeGap, exponentRange, PANEL_TEXT } from "./captions.ts";
import type { HybridPanelId } from "../../../jobs/experiment-runs.ts";
import { useHybridDots } from "./use-hybrid-dots.ts";
import { usePanelRuns } from "./use-panel-runs.ts";

function Waiting({ solved, total }: { solved: number; total: number }) {
  return (
    <div className="flex flex-col gap-2">
      <Caption>
        The dots wait for their wave runs: {solved} of {total} solved.
      </Caption>
      <Progress fraction={solved / total} label="Wave runs" />
    </div>
  );
}

interface HybridPanelProps {
  id: HybridPanelId;
  onScreen: boolean;
  chartClassName?: string;
}

/** Fig. 3a or 3b. */
export function HybridPanel({ id, onScreen, chartClassName = "h-64 sm:h-80" }: HybridPanelProps) {
  const panel = PANELS[id];
  const runs = usePanelRuns(id);
  const dots = useHybridDots(panel, runs.gains, onScreen);
  const hasAdditions = useDocument(({ scenario }) => additionsInUse(scenario).length > 0);
  const gap = dots.value?.gap;
  const marks = useMemo(() => (gap && !dots.stale ? [gap.mark] : []), [gap, dots.stale]);

  return (
    <FigurePanel
      panel={panel}
      {...PANEL_TEXT[id]}
      chartClassName={chartClassName}
      dots={dots.value?.series}
      marks={marks}
      stale={dots.stale}
      busy={runs.busy || dots.busy}
      error={runs.error ?? dots.error}
    >
      <div className="min-h-16">
        {runs.gains && gap ? (
          <Caption data-stale={dots.stale} data-largest-gap={gap.mark.value}>
            <span className="text-ink">
              {describeGap(gap)} The measured H(r) fits {exponentRange(runs.gains)}.
            </span>
          </Caption>
        ) : (
          <Waiting solved={runs.solved.length} total={runs.total} />
        )}
      </div>
      {hasAdditions && (
        <Caption>
          Our additions apply to the lines and to the dots’ trials, but not to the wave runs. The
          dots always draw the exact cell.
        </Caption>
      )}
      <Warnings warnings={runWarnings(runs.solved).filter(({ code }) => code === "unsettled")} />
      <Failure {...runs} />
      <Failure {...dots} />
    </FigurePanel>
  );
}
