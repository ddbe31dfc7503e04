import type { Scenario } from "../../scenario/parameters.ts";
import { pointsInside } from "../../survey/statistics/points.ts";
import { areaOf } from "../../survey/window.ts";
import type { SiteRequest } from "./request.ts";

/** The scenario with unclustered Poisson clutter, at the density that the window holds. */
export function poissonScenario({ survey, window, scenario }: SiteRequest): Scenario {
  const clutterDensityPerM2 = pointsInside(survey, window).x.length / areaOf(window);
  return { ...scenario, clutterDensityPerM2, clusterSize: 0 };
}
