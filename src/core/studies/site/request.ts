import { isProductOfFactors } from "../../scenario/model-options.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import type { Placement, Survey, SurveyWindow } from "../../survey/survey.ts";

/** A radar on a site. Every point of the survey scatters, whether or not the window holds it. */
export interface SiteRequest {
  survey: Survey;
  window: SurveyWindow;
  radar: Placement;
  scenario: Scenario;
}

/** Whether a surveyed layout's own P_DC has a formula. Its shadows are known, so a width does not matter. */
export function hasLayoutFormula(scenario: Scenario): boolean {
  return isProductOfFactors({ ...scenario, clutterWidthM: 0 });
}

export function headingRadians({ headingDeg }: Placement): number {
  return ((headingDeg % 360) * Math.PI) / 180;
}

export function rangeOfFarthestCorner({ window: [x0, y0, x1, y1], radar }: SiteRequest): number {
  return Math.hypot(Math.max(radar.x - x0, x1 - radar.x), Math.max(radar.y - y0, y1 - radar.y));
}
