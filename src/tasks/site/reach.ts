import { linkBudget } from "../../core/radar/link-budget.ts";
import { rangeOfFarthestCorner, type SiteRequest } from "../../core/studies/site/request.ts";

/** Past this n₀, noise alone holds the P_DC of any target model under 10⁻¹⁰. */
const DEAF_NOISE_TERM = 24;
const RANGE_STEP = 1.1;

/** The farthest range worth computing: the window's corner, or where noise has drowned the echo. */
export function reachOf(request: SiteRequest): number {
  const { scenario } = request;
  const cornerM = rangeOfFarthestCorner(request);
  const isHeard = (targetRangeM: number) =>
    linkBudget({ ...scenario, targetRangeM }).lnNoiseTerm < Math.log(DEAF_NOISE_TERM);
  let rangeM = scenario.farFieldM;
  while (rangeM < cornerM && isHeard(rangeM)) rangeM *= RANGE_STEP;
  return Math.min(rangeM, cornerM);
}
