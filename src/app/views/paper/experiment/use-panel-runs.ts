import { useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import type { MeanPathGain } from "../../../../core/studies/figures/hybrid/mean-path-gain.ts";
import { useJob } from "../../../jobs/use-job.ts";
import {
  slotsOf,
  solveMissingRuns,
  useRuns,
  type HybridPanelId,
} from "../../../jobs/experiment-runs.ts";

/** How far a panel's runs have got, and the mean H(r) of each density once all are solved. */
export function usePanelRuns(panelId: HybridPanelId) {
  const total = slotsOf(panelId).length;
  const solved = useRuns(
    useShallow(({ runs }) => slotsOf(panelId).flatMap((slot) => runs.get(slot) ?? [])),
  );
  const complete = solved.length === total;
  const solving = useRuns((state) => state.solving && state.wanted.includes(panelId)) && !complete;
  const solverError = useRuns((state) => state.error);

  // The maps stay behind: a worker would be sent a copy of each.
  const measured = useMemo(
    () => (complete ? solved.map(({ plan, rings }) => ({ plan, rings })) : null),
    [complete, solved],
  );
  const averaging = useJob("meanPathGains", measured);
  const gains: MeanPathGain[] | undefined = averaging.stale ? undefined : averaging.value;

  return {
    solved,
    total,
    gains,
    busy: solving || averaging.busy,
    error: complete ? averaging.error : solverError,
    retry: complete ? averaging.retry : solveMissingRuns,
  };
}
