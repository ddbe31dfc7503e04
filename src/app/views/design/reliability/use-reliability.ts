import { useMemo } from "react";
import type { Span } from "../../../../core/math/spacing.ts";
import type { TaskInput, TaskOutput } from "../../../../tasks/registry.ts";
import type { Work } from "../../../jobs/job.ts";
import { simulationPool } from "../../../jobs/pools.ts";
import { settle } from "../../../jobs/settle.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { useRoutedJob } from "../../../jobs/use-task.ts";
import { useScenario } from "../../../state/document-store.ts";
import { usePins } from "../../../state/pins.ts";

/** A curve can take tens of milliseconds: soon enough to follow a drag, too long for the formulas' worker. */
const CURRENT: Work<TaskInput<"reliability">, TaskOutput<"reliability">> = {
  run: (request) => simulationPool.run("reliability", request),
  quick: true,
};

/** Clustered sites are simulated, which takes seconds, so that waits for the controls to rest. */
const SIMULATED: typeof CURRENT = {
  async run(request, { signal }) {
    await settle(signal);
    return simulationPool.run("reliability", request, { signal });
  },
};

const PINNED: Work<
  { pins: ReturnType<typeof usePins>; span: Span },
  TaskOutput<"reliabilityCurves">
> = {
  async run({ pins, span }, { signal }) {
    if (pins.length === 0) return [];
    const scenarios = pins.map(({ scenario }) => scenario);
    return simulationPool.run("reliabilityCurves", { scenarios, span }, { signal });
  },
};

/** The scenario's curve and the pins' are separate jobs, so that a drag recomputes only the first. */
export function useReliability(span: Span, onScreen: boolean) {
  const scenario = useScenario();
  const pins = usePins();
  const request = useMemo(() => ({ scenario, span }), [scenario, span]);
  const pinRequest = useMemo(() => ({ pins, span }), [pins, span]);
  const clustered = scenario.clusterSize > 0;
  const computed = useJob(CURRENT, onScreen && !clustered ? request : null);
  const simulated = useJob(SIMULATED, onScreen && clustered ? request : null);
  return {
    current: useRoutedJob(clustered, simulated, computed),
    pinned: useJob(PINNED, onScreen ? pinRequest : null),
  };
}
