import { useMemo } from "react";
import { WIDEST_BAND } from "../../../../core/fdtd/pulse.ts";
import type { Scene } from "../../../../core/fdtd/scene.ts";
import { loneCylinder } from "../../../../tasks/lab/lone-cylinder.ts";
import { bandwidthOf } from "../../../../core/fdtd/pulse.ts";
import { useTask } from "../../../jobs/use-task.ts";

/** The exact series' echo width at each range. Only a scene of one circular cylinder has one. */
export function useExactProfile(
  scene: Scene | undefined,
  rangesM: readonly number[] | undefined,
): readonly number[] | undefined {
  const request = useMemo(() => {
    const cylinder = scene && loneCylinder(scene);
    if (!scene || !cylinder || !rangesM) return null;
    const { carrierHz } = scene;
    const bandwidthHz = bandwidthOf(scene);
    return bandwidthHz > WIDEST_BAND * carrierHz
      ? null
      : { cylinder, carrierHz, bandwidthHz, rangesM };
  }, [scene, rangesM]);
  const job = useTask("exactProfile", request, false);
  return job.stale ? undefined : job.value;
}
