import { useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import { DEFAULT_SCENARIO } from "../../../../core/scenario/parameters.ts";
import {
  hybridDots,
  type HybridDots,
} from "../../../../core/studies/figures/hybrid/hybrid-dots.ts";
import type { MeanPathGain } from "../../../../core/studies/figures/hybrid/mean-path-gain.ts";
import { panelScenario } from "../../../../core/studies/figures/panel-scenarios.ts";
import type { Panel, PanelRequest } from "../../../../core/studies/figures/types.ts";
import type { JobSpec } from "../../../jobs/policies.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { useDocument, useSeed } from "../../../state/document-store.ts";
import { useReleasedKeys } from "../figure-panel.tsx";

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
export function useHybridDots(panel: Panel, gains: MeanPathGain[] | undefined, onScreen: boolean) {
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
