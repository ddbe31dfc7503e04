import type { Scenario } from "../../scenario/parameters.ts";
import { areaOf } from "../../survey/window.ts";
import type { SiteRequest } from "./request.ts";

/** The scenario with Poisson clutter at the window's density. Null for a window with no area. */
export function poissonScenario({ survey, window, scenario }: SiteRequest): Scenario | null {
  const [x0, y0, x1, y1] = window;
  let count = 0;
  for (let point = 0; point < survey.x.length; point++) {
    const [x, y] = [survey.x[point]!, survey.y[point]!];
    if (x >= x0 && x <= x1 && y >= y0 && y <= y1) count++;
  }
  const clutterDensityPerM2 = count / areaOf(window);
  if (!Number.isFinite(clutterDensityPerM2)) return null;
  return { ...scenario, clutterDensityPerM2, clusterSize: 0 };
}
