import { useState } from "react";
import { isProductOfFactors } from "../../../../core/scenario/model-options.ts";
import type { SiteMap } from "../../../../tasks/site/map.ts";
import type { SiteRequest } from "../../../../core/studies/site/request.ts";
import type { Work } from "../../../jobs/job.ts";
import { simulationPool } from "../../../jobs/pools.ts";
import { settle } from "../../../jobs/settle.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { useGesture } from "../../../state/gesture-store.ts";

/** A map, with the request whose window it lies on. */
export interface DrawnSiteMap {
  request: SiteRequest;
  map: SiteMap;
  fine: boolean;
}

/** Cells along the window's longer side. */
const CELLS = { draft: 140, fine: 560 };

async function draw(request: SiteRequest, fine: boolean, signal: AbortSignal) {
  const [x0, y0, x1, y1] = request.window;
  const across = (x1 - x0) / Math.max(x1 - x0, y1 - y0) || 0;
  const columns = Math.max(1, Math.round(across * (fine ? CELLS.fine : CELLS.draft)));
  const map = await simulationPool.run("siteMap", { ...request, columns }, { signal });
  return { request, map, fine };
}

/** A draft always finishes, so a drag that never rests still sees new maps. */
const DRAFT: Work<SiteRequest, DrawnSiteMap> = {
  quick: true,
  run: (request, { signal }) => draw(request, false, signal),
};

const FINE: Work<SiteRequest, DrawnSiteMap> = {
  async run(request, { signal }) {
    await settle(signal);
    return draw(request, true, signal);
  },
};

/** The best map so far of the survey on show: coarse while things move, and fine once they rest. */
export function useSiteMap(request: SiteRequest) {
  const dragging = useGesture((gesture) => gesture.dragging);
  const [drawn, setDrawn] = useState<DrawnSiteMap>();
  const isFinal = drawn?.request === request && drawn.fine;
  const drafts = isProductOfFactors(request.scenario) && !isFinal;
  const draft = useJob(DRAFT, drafts ? request : null);
  const fine = useJob(FINE, drafts && dragging ? null : request);

  const standIn = drafts ? draft.value : undefined;
  const newest = fine.answered === request ? fine.value : standIn;
  // The draft from before the last fine map is older than what is on show.
  const [lastDraft, setLastDraft] = useState(draft.value);
  if (draft.value !== lastDraft) setLastDraft(draft.value);
  if (newest && newest !== drawn && (newest.fine || newest !== lastDraft)) setDrawn(newest);

  const shown = drawn?.request.survey === request.survey ? drawn : undefined;
  return {
    drawn: shown,
    stale: shown?.request !== request,
    busy: !isFinal && fine.error === undefined,
    error: fine.error,
    retry: fine.retry,
  };
}
