import { useMemo } from "react";
import type { PanelRequest, SampledSeries } from "../../core/studies/figures/types.ts";
import { simulatedSeries } from "../../core/studies/figures/simulated-series.ts";
import type { Work } from "../jobs/job.ts";
import { simulationPool } from "../jobs/pools.ts";
import { settle } from "../jobs/settle.ts";
import { useJob } from "../jobs/use-job.ts";
import { useSeed } from "../state/document-store.ts";

const SIMULATE_DOTS: Work<{ request: PanelRequest; seed: number }, SampledSeries[]> = {
  async run({ request, seed }, { signal }) {
    await settle(signal);
    return simulatedSeries(simulationPool, request, { seed, signal });
  },
};

/** Monte Carlo dots for a panel's curves. A null request pauses them. */
export function useSimulatedDots(request: PanelRequest | null) {
  const seed = useSeed();
  const input = useMemo(() => request && { request, seed }, [request, seed]);
  return useJob(SIMULATE_DOTS, input);
}
