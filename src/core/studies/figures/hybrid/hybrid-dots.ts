import type { PanelRequest, SampledSeries } from "../types.ts";
import type { Runner } from "../../../runner/runner.ts";
import { simulatedSeries } from "../simulated-series.ts";
import type { Gap, largestGap } from "./largest-gap.ts";
import type { MeanPathGain } from "./mean-path-gain.ts";
import type { TrialTasks } from "../../coverage/simulate.ts";

export interface HybridDotTasks extends TrialTasks {
  largestGap: typeof largestGap;
}

export interface HybridDots {
  series: SampledSeries[];
  gap: Gap | null;
}

/** The quick half of the hybrid: Monte Carlo trials with path gains that are already measured. */
export async function hybridDots(
  runner: Runner<HybridDotTasks>,
  request: PanelRequest,
  gains: readonly MeanPathGain[],
  { seed, signal }: { seed: number; signal?: AbortSignal },
): Promise<HybridDots> {
  const pathGains = gains.map(({ table }) => table);
  const series = await simulatedSeries(runner, request, { seed, signal, pathGains });
  const gap = await runner.run("largestGap", { request, series, pathGains }, { signal });
  return { series, gap };
}
