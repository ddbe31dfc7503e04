import { useState } from "react";
import type { Scene } from "../../../../core/fdtd/scene.ts";
import { loneCylinder, stationsAround } from "../../../../tasks/lab/lone-cylinder.ts";
import type { FieldProgress } from "../../../../core/studies/waves/field-result.ts";
import { fittedExponent } from "../../../../core/studies/waves/path-gain-fit.ts";
import type { RunOptions } from "../../../../core/runner/runner.ts";
import { useJob } from "../../../jobs/use-job.ts";
import type { PageRunner } from "../../../jobs/workers.ts";
import { useGesture } from "../../../state/gesture-store.ts";
import { ringsFor } from "./path-gain-data.ts";

/** Progress comes a hundred times a second; the bar needs only this many positions. */
const PROGRESS_STEPS = 25;

/** |E| over its free-space value at one place, from the grid and from the series. */
export interface Comparison {
  bearingDeg: number;
  solved: number;
  exact: number;
}

async function solveSettled(runner: PageRunner, scene: Scene, options: RunOptions<FieldProgress>) {
  const cylinder = loneCylinder(scene);
  const stations = cylinder ? stationsAround(cylinder, scene) : [];
  const places = stations.map(({ place }) => place);
  const measured = { ...scene, probes: places, ringsM: ringsFor(scene) };
  const { rings, probes, warnings } = await runner.run("field", { scene: measured }, options);

  const exact = cylinder
    ? await runner.run("exactRatios", { cylinder, places, carrierHz: scene.carrierHz })
    : [];
  const around = stations.map(({ bearingDeg }, at): Comparison => ({
    bearingDeg,
    solved: probes[at] ?? 0,
    exact: exact[at] ?? 0,
  }));
  return { scene, rings, around, warnings, exponent: fittedExponent(rings, scene.carrierHz) };
}

/** The scene's steady state, from a run of its own that goes on until the readings stop changing. */
export function useSettledField(scene: Scene | undefined) {
  // A run takes seconds, so one started in the middle of a drag would only slow the live field.
  const dragging = useGesture((gesture) => gesture.dragging);
  const [held, setHeld] = useState(scene);
  if (!dragging && held !== scene) setHeld(scene);

  const [progress, setProgress] = useState(0);
  const onProgress = ({ fraction }: FieldProgress) =>
    setProgress(Math.floor(fraction * PROGRESS_STEPS) / PROGRESS_STEPS);
  const job = useJob<Scene, Awaited<ReturnType<typeof solveSettled>>>(
    {
      policy: "restarting",
      run: (runner, input, { signal }) => solveSettled(runner, input, { signal, onProgress }),
    },
    held ?? null,
  );
  const waiting = !scene || held !== scene;
  return {
    ...job,
    stale: job.stale || waiting,
    busy: job.busy || waiting,
    progress: waiting ? 0 : progress,
  };
}

export type SettledJob = ReturnType<typeof useSettledField>;
