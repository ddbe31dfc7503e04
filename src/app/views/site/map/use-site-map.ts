import { useState } from "react";
import type { SiteMap } from "../../../../tasks/site/map.ts";
import { hasLayoutFormula, type SiteRequest } from "../../../../core/studies/site/request.ts";
import type { JobSpec } from "../../../jobs/policies.ts";
import { useJob } from "../../../jobs/use-job.ts";
import type { PageRunner } from "../../../jobs/workers.ts";

/** A map, with the request whose window it lies on. */
export interface DrawnSiteMap {
  request: SiteRequest;
  map: SiteMap;
}

/** Cells along the window's longer side. */
const CELLS = { draft: 140, fine: 560 };

async function draw(runner: PageRunner, request: SiteRequest, cells: number, signal: AbortSignal) {
  const [x0, y0, x1, y1] = request.window;
  const across = (x1 - x0) / Math.max(x1 - x0, y1 - y0) || 0;
  const columns = Math.max(1, Math.round(across * cells));
  return { request, map: await runner.run("siteMap", { ...request, columns }, { signal }) };
}

const SITE_MAP: JobSpec<SiteRequest, DrawnSiteMap> = {
  policy: ({ scenario }) => (hasLayoutFormula(scenario) ? "draft-until-release" : "debounced"),
  draft: (runner, request, signal) => draw(runner, request, CELLS.draft, signal),
  run: (runner, request, { signal }) => draw(runner, request, CELLS.fine, signal),
};

/** The best map so far of the survey on show: coarse while things move, and fine once they rest. */
export function useSiteMap(request: SiteRequest) {
  const { value, ...job } = useJob(SITE_MAP, request);
  // A failure leaves the last map on show.
  const [last, setLast] = useState(value);
  if (value && value !== last) setLast(value);
  const drawn = last?.request.survey === request.survey ? last : undefined;
  return { ...job, drawn, stale: drawn?.request !== request };
}
