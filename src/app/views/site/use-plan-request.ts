import { useMemo } from "react";
import type { PlanRequest } from "../../../core/studies/plan/request.ts";
import { MIN_POINTS } from "../../../core/survey/statistics/pattern.ts";
import { useDocument, useScenario } from "../../state/document-store.ts";
import { usePlan } from "../../state/plan.ts";
import type { Site } from "./use-site.ts";

/** Whether the points are a survey to measure, and not a few pieces of furniture in a plan. */
export function useIsSurveyed({ survey }: Pick<Site, "survey">): boolean {
  const isPlanned = useDocument(({ plan }) => plan !== null);
  return survey.x.length >= (isPlanned ? MIN_POINTS : 1);
}

/** What every task on a plan takes. A few points placed by hand have no surveyed window. */
export function usePlanRequest(site: Pick<Site, "survey" | "window">): PlanRequest {
  const scenario = useScenario();
  const plan = usePlan();
  const { survey } = site;
  const window = useIsSurveyed(site) ? site.window : null;
  return useMemo(() => ({ scenario, plan, survey, window }), [scenario, plan, survey, window]);
}
