import { zonePoints, type Plan } from "../../plan/plan.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { areaOf, boundingBox, type Survey, type SurveyWindow } from "../../survey/survey.ts";
import { poissonScenario } from "../site/coverage.ts";

/** A plan on a site. The window serves only for the survey's density, and is by default its bounds. */
export interface PlanRequest {
  scenario: Scenario;
  plan: Plan;
  survey: Survey | null;
  window: SurveyWindow | null;
}

/** The window, or for points that span no area, such as one or two placed by hand, the zone's bounds. */
function densityWindow({ plan: { zone }, window }: PlanRequest, survey: Survey): SurveyWindow {
  const surveyed = window ?? boundingBox(survey);
  if (areaOf(surveyed) > 0 || !zone) return surveyed;
  const corners = zonePoints(zone);
  const [x0, y0, x1, y1] = surveyed;
  return boundingBox({
    x: Float64Array.of(x0, x1, ...corners.map(([x]) => x)),
    y: Float64Array.of(y0, y1, ...corners.map(([, y]) => y)),
  });
}

/** The scenario in Poisson clutter of the survey's density and RCS. With no survey the density is 0. */
export function poissonOf(request: PlanRequest): Scenario {
  const { survey, scenario } = request;
  const empty = { ...scenario, clutterDensityPerM2: 0, clusterSize: 0 };
  if (!survey || survey.x.length === 0) return empty;
  const window = densityWindow(request, survey);
  return areaOf(window) > 0 ? poissonScenario({ survey, window, scenario }) : empty;
}
