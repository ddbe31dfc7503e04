import { useState } from "react";
import type { Scene } from "../../../core/fdtd/scene.ts";
import { fittedExponent } from "../../../core/studies/waves/path-gain-fit.ts";
import type { FieldProgress } from "../../../core/studies/waves/field-result.ts";
import type { JobContext } from "../../jobs/job.ts";
import { simulationPool } from "../../jobs/pools.ts";
import { useJob } from "../../jobs/use-job.ts";
import { useGesture } from "../../state/gesture-store.ts";
import type { SceneJob } from "./use-scene.ts";

/** Progress comes a hundred times a second; the bar needs only this many positions. */
const PROGRESS_STEPS = 25;

/** The scene's steady state, from a run of its own that goes on until the rings stop changing. */
export function useSettledField(sceneJob: SceneJob) {
  // A run takes seconds, so one started in the middle of a drag would only slow the live field.
  const dragging = useGesture((gesture) => gesture.dragging);
  const [held, setHeld] = useState(sceneJob.value);
  if (!dragging && held !== sceneJob.value) setHeld(sceneJob.value);

  const [progress, setProgress] = useState(0);
  async function run(scene: Scene, { signal }: Pick<JobContext<unknown>, "signal">) {
    const onProgress = ({ fraction }: FieldProgress) =>
      setProgress(Math.floor(fraction * PROGRESS_STEPS) / PROGRESS_STEPS);
    const { rings, warnings } = await simulationPool.run(
      "field",
      { scene },
      { signal, onProgress },
    );
    return { scene, rings, warnings, exponent: fittedExponent(rings) };
  }

  const job = useJob({ run }, held ?? null);
  const waiting = sceneJob.busy || held !== sceneJob.value;
  return {
    ...job,
    stale: job.stale || waiting,
    busy: job.busy || waiting,
    progress: waiting ? 0 : progress,
  };
}

export type SettledJob = ReturnType<typeof useSettledField>;
export type SettledField = NonNullable<SettledJob["value"]>;
