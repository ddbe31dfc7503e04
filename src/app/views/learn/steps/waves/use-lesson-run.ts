import { useEffect } from "react";
import type { Scenario } from "../../../../../core/scenario/parameters.ts";
import { createRunStore, useRun } from "../../../../panels/fullwave/run-store.ts";
import { useSeed } from "../../../../state/document-store.ts";

export const SCENES = 1000;

/** Apart from the Waves view's, so the lesson never replaces a run of the user's own. */
const store = createRunStore();

/** The step's run, if it is for this scenario. It stops when that changes or the step is left. */
export function useLessonRun(scenario: Scenario) {
  const seed = useSeed();
  const density = scenario.clutterDensityPerM2;
  useEffect(() => store.stop, [density, seed]);

  const last = useRun(store);
  const isCurrent =
    last?.request.seed === seed && last.request.scenario.clutterDensityPerM2 === density;
  return {
    run: isCurrent ? last : undefined,
    start: () => store.start({ scenario, points: [scenario], scenes: SCENES, seed }),
    stop: store.stop,
  };
}
