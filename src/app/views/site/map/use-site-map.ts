import { useMemo, useState } from "react";
import { shallow } from "zustand/shallow";
import { planProblems, type Plan } from "../../../../core/plan/plan.ts";
import { requirementOf } from "../../../../core/scenario/requirement.ts";
import type { PlanRequest } from "../../../../core/studies/plan/request.ts";
import { hasLayoutFormula, type SiteRequest } from "../../../../core/studies/site/request.ts";
import { areaOf, type SurveyWindow } from "../../../../core/survey/survey.ts";
import type { PlanMap } from "../../../../tasks/site/plan-map.ts";
import type { JobSpec } from "../../../jobs/policies.ts";
import { useJob } from "../../../jobs/use-job.ts";
import type { PageRunner } from "../../../jobs/workers.ts";
import { usePlanRequest } from "../use-plan-request.ts";
import { useFrame } from "../frame.ts";

export interface MapRequest extends SiteRequest {
  plan: Plan;
  /** The same site for the plan's tasks. A plan with problems has no zone there. */
  planned: PlanRequest;
  box: SurveyWindow;
  /** What the headline is a share of. */
  subject: "zone" | "window" | null;
}

type Always = "box" | "columns" | "rows" | "values" | "warnings";

/** The fine map of a lone radar has its values alone, with NaN where they are too near it. */
export interface SiteGrid extends Pick<PlanMap, Always>, Partial<Omit<PlanMap, Always>> {
  share: number | null;
}

/** A map, with the request that it answers. */
export interface DrawnSiteMap {
  request: MapRequest;
  map: SiteGrid;
}

/** Cells along the longer side. */
const CELLS = { lone: { draft: 140, fine: 560 }, plan: 200 };

/** One staring radar in the open shares its work between rings, which affords a much finer map. */
function isLone({ plan, scenario, survey, subject }: MapRequest): boolean {
  const castsShadows = scenario.clutterWidthM > 0 || survey.widthM !== undefined;
  const isOpen = plan.radars.length === 1 && plan.walls.length === 0 && !castsShadows;
  return subject === "window" && isOpen && scenario.metric === "pdc" && !scenario.scanSectorDeg;
}

async function draw(runner: PageRunner, request: MapRequest, draft: boolean, signal: AbortSignal) {
  const { survey, window, radar, scenario, planned, box, subject } = request;
  if (isLone(request)) {
    const [x0, y0, x1, y1] = window;
    const across = (x1 - x0) / Math.max(x1 - x0, y1 - y0) || 0;
    const columns = Math.max(1, Math.round(across * CELLS.lone[draft ? "draft" : "fine"]));
    const input = { survey, window, radar, scenario, columns };
    const { pdc, ...map } = await runner.run("siteMap", input, { signal });
    return { request, map: { ...map, box, values: pdc } };
  }
  const input = { request: planned, box, size: CELLS.plan, draft };
  const map = await runner.run("planMap", input, { signal });
  return {
    request,
    map: { ...map, share: subject === "window" ? map.boxShare : map.coveredShare },
  };
}

const SITE_MAP: JobSpec<MapRequest, DrawnSiteMap> = {
  policy: (request) =>
    isLone(request) && !hasLayoutFormula(request.scenario) ? "debounced" : "draft-until-release",
  patienceMs: 1000,
  draft: (runner, request, signal) => draw(runner, request, true, signal),
  run: (runner, request, { signal }) => draw(runner, request, false, signal),
};

export function requiredOf({ scenario }: Pick<SiteRequest, "scenario">): number {
  return requirementOf(scenario).required;
}

/**
 * The best map so far of the plan on show: coarse while things move, and fine once they rest. With
 * no zone it covers the survey's window, and otherwise `ground`, by default all that is in the frame.
 */
export function useSiteMap(site: SiteRequest, ground?: SurveyWindow) {
  const asked = usePlanRequest(site);
  const { plan } = asked;
  const problems = useMemo(() => planProblems(plan), [plan]);
  const hasWindow = asked.window !== null && areaOf(asked.window) > 0;
  const subject: MapRequest["subject"] = plan.zone ? "zone" : hasWindow ? "window" : null;
  const box = useFrame(({ view, shown }) =>
    subject === "window" ? site.window : (ground ?? (view && shown)),
  );
  const request = useMemo((): MapRequest | null => {
    const planned = problems.length > 0 ? { ...asked, plan: { ...plan, zone: null } } : asked;
    return box && { ...site, plan, planned, box, subject };
  }, [site, asked, plan, problems, box, subject]);

  const { value, ...job } = useJob(SITE_MAP, request);
  // A failure leaves the last map on show.
  const [last, setLast] = useState(value);
  if (value && value !== last) setLast(value);
  const drawn = last?.request.survey.name === site.survey.name ? last : undefined;
  return { ...job, drawn, subject, problems, stale: !drawn || !shallow(drawn.request, request) };
}
