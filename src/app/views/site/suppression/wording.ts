import { formatQuantity } from "../../../../core/quantity/format.ts";
import type { SiteRequest } from "../../../../core/studies/site/request.ts";
import type { SiteSuppression } from "../../../../tasks/site/suppression.ts";
import { placementWarnings } from "../../../../core/studies/site/warnings.ts";
import { requirementOf } from "../map/wording.ts";

export function describeNeed({ suppressionDb, bestPdc }: SiteSuppression, request: SiteRequest) {
  const { scenario } = request;
  const goal = `${requirementOf(scenario)} at ${formatQuantity(scenario.targetRangeM, "m")} ahead`;
  if (bestPdc === null) return "The range cell holds too many scatterers to simulate.";
  if (suppressionDb === null) {
    const cap = formatQuantity(bestPdc, "probability");
    return `No suppression gives ${goal}: the most leaves it at ${cap}. Try more power or gain.`;
  }
  const least = `The least that gives ${goal}. Other ranges can need more`;
  return placementWarnings(request).length > 0
    ? `${least}, and so can this one: unsurveyed ground counts as empty.`
    : `${least}. The second figure is for a radar placed at random.`;
}
