import { useState } from "react";
import type { HeatMap } from "../../../../tasks/heat-map/heat-map.ts";
import { FINEST_SIZE } from "../../../../tasks/heat-map/grid.ts";
import type { MapRequest } from "../../../../tasks/heat-map/request.ts";
import type { JobSpec } from "../../../jobs/policies.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { useGesture } from "../../../state/gesture-store.ts";

/** A map, with the request whose axes it lies on. */
export interface DrawnMap {
  request: MapRequest;
  map: HeatMap;
}

/** One small size throughout a drag keeps the contours from jumping between its steps. */
const DRAFT_LIMITS = { dragging: { budgetMs: 60, finest: 40 }, resting: { budgetMs: 250 } };

const HEAT_MAP: JobSpec<MapRequest, HeatMap | null> = {
  policy: "draft-then-refine",
  // With clusters in an array's beam, one value alone can take seconds.
  patienceMs: 1000,
  draft(runner, request, signal) {
    const limits = useGesture.getState().dragging ? DRAFT_LIMITS.dragging : DRAFT_LIMITS.resting;
    return runner.run("heatMap", { request, ...limits }, { signal });
  },
  async run(runner, request, { draft = null, ...options }) {
    const finerThan = draft?.grid.size ?? 0;
    if (finerThan === FINEST_SIZE) return draft;
    return (await runner.run("heatMap", { request, finerThan }, options)) ?? draft;
  },
};

/** The best map so far. It rests while off the screen. */
export function useHeatMap(request: MapRequest, onScreen: boolean) {
  const { value: map, answered, ...job } = useJob(HEAT_MAP, onScreen ? request : null);
  const [drawn, setDrawn] = useState<DrawnMap>();
  if (map && answered && map !== drawn?.map) setDrawn({ request: answered, map });
  return { ...job, drawn, stale: drawn?.request !== request };
}
