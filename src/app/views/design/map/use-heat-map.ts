import { useMemo, useState } from "react";
import type { HeatMap, HeatMapInput } from "../../../../tasks/heat-map/heat-map.ts";
import { FINEST_SIZE } from "../../../../tasks/heat-map/grid.ts";
import type { MapRequest } from "../../../../tasks/heat-map/request.ts";
import type { Work } from "../../../jobs/job.ts";
import { simulationPool } from "../../../jobs/pools.ts";
import { settle } from "../../../jobs/settle.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { useGesture } from "../../../state/gesture-store.ts";

/** A map, with the request whose axes it lies on. */
export interface DrawnMap {
  request: MapRequest;
  map: HeatMap;
}

/** One small size throughout a drag keeps the contours from jumping between its steps. */
const DRAFT_LIMITS = { dragging: { budgetMs: 60, finest: 40 }, resting: { budgetMs: 250 } };

const isDragging = () => useGesture.getState().dragging;

/** A draft is brief and always finishes, so a drag that never rests still sees new maps. */
const DRAFT: Work<MapRequest, HeatMap | null> = {
  quick: true,
  // With clusters in an array's beam, one value alone can take seconds.
  patienceMs: 1000,
  run(request, { signal }) {
    const limits = isDragging() ? DRAFT_LIMITS.dragging : DRAFT_LIMITS.resting;
    return simulationPool.run("heatMap", { request, ...limits }, { signal });
  },
};

const REFINE: Work<HeatMapInput, HeatMap | null> = {
  async run(input, { signal, report }) {
    if (isDragging()) await settle(signal);
    return simulationPool.run("heatMap", input, { signal, onProgress: report });
  },
};

/** The best map so far. It stays off the formulas' worker, and rests while off the screen. */
export function useHeatMap(request: MapRequest, onScreen: boolean) {
  const draft = useJob(DRAFT, onScreen ? request : null);
  const draftSize =
    draft.answered === request && !draft.error ? (draft.value?.grid.size ?? 0) : null;
  const refinement = useMemo(
    () =>
      draftSize === null || draftSize === FINEST_SIZE ? null : { request, finerThan: draftSize },
    [request, draftSize],
  );
  const fine = useJob(REFINE, onScreen ? refinement : null);

  const [drawn, setDrawn] = useState<DrawnMap>();
  const refined = fine.answered?.request === draft.answered ? fine.value : undefined;
  const map = refined ?? draft.value;
  if (map && draft.answered && map !== drawn?.map) setDrawn({ request: draft.answered, map });

  return {
    drawn,
    stale: drawn?.request !== request,
    busy: draft.busy || fine.busy,
    failure: draft.error === undefined ? fine : draft,
  };
}
