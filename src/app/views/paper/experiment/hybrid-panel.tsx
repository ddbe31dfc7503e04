import { useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import { DEFAULT_SCENARIO } from "../../../../core/scenario/parameters.ts";
import { runWarnings } from "../../../../core/studies/figures/hybrid/field-runs.ts";
import {
  hybridDots,
  type HybridDots,
} from "../../../../core/studies/figures/hybrid/hybrid-dots.ts";
import type { MeanPathGain } from "../../../../core/studies/figures/hybrid/mean-path-gain.ts";
import { panelScenario } from "../../../../core/studies/figures/panel-scenarios.ts";
import { PANELS } from "../../../../core/studies/figures/panels.ts";
import type { Panel, PanelRequest } from "../../../../core/studies/figures/types.ts";
import { additionsInUse } from "../../../../tasks/advice/additions.ts";
import type { HybridPanelId } from "../../../jobs/experiment-runs.ts";
import type { JobSpec } from "../../../jobs/policies.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { useDocument, useSeed } from "../../../state/document-store.ts";
import { Caption } from "../../../ui/layout.tsx";
import { Failure, Warnings } from "../../../ui/notice.tsx";
import { Progress } from "../../../ui/progress.tsx";
import { FigurePanel, useReleasedKeys } from "../figure-panel.tsx";
import { describeGap, exponentRange, PANEL_TEXT } from "./captions.ts";
import { usePanelRuns } from "./use-panel-runs.ts";

interface DotsRequest {
  request: PanelRequest;
  gains: readonly MeanPathGain[];
  seed: number;
}

const SIMULATE_DOTS: JobSpec<DotsRequest, HybridDots> = {
  policy: "debounced",
  run: (runner, { request, gains, seed }, { signal }) =>
    hybridDots(runner, request, gains, { seed, signal }),
};

/** Each dot sets its own bandwidth and density, so those sliders need not redo the trials. */
const { bandwidthHz, clutterDensityPerM2 } = DEFAULT_SCENARIO;

/** A panel's dots, from its measured path gains. They wait while it is off the screen. */
function useHybridDots(panel: Panel, gains: MeanPathGain[] | undefined, onScreen: boolean) {
  const seed = useSeed();
  const released = useReleasedKeys(panel);
  const scenario = useDocument(
    useShallow((document) => ({
      ...panelScenario({ panel, scenario: document.scenario, released }),
      bandwidthHz,
      clutterDensityPerM2,
    })),
  );
  const input = useMemo(
    () => (gains ? { request: { panel, scenario, released }, gains, seed } : null),
    [panel, scenario, released, gains, seed],
  );
  const job = useJob(SIMULATE_DOTS, onScreen ? input : null);
  return { ...job, stale: job.answered !== input };
}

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
