import { useMemo } from "react";
import type { Span } from "../../../../core/math/spacing.ts";
import type { TaskInput, TaskOutput } from "../../../../core/studies/runner/runner.ts";
import type { Work } from "../../../jobs/job.ts";
import { simulationPool } from "../../../jobs/pools.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { useScenario } from "../../../state/document-store.ts";
import { usePins } from "../../../state/pins.ts";

/** A curve can take tens of milliseconds: soon enough to follow a drag, too long for the formulas' worker. */
const CURRENT: Work<TaskInput<"reliability">, TaskOutput<"reliability">> = {
  run: (request) => simulationPool.run("reliability", request),
  quick: true,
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
  return {
    current: useJob(CURRENT, onScreen ? request : null),
    pinned: useJob(PINNED, onScreen ? pinRequest : null),
  };
}
