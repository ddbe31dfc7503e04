import { formatQuantity } from "../../../../core/quantity/format.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import type { SiteCoverage } from "../../../../core/studies/site/coverage.ts";

/** Two values of P_DC this near each other tell the same story. */
const ALIKE = 0.02;

/** What the site's P_DC at the target says, beside the theory's. */
export function comparisonOf({ pdc, poissonPdc }: SiteCoverage, scenario: Scenario): string {
  if (pdc === null) return "";
  const { targetRangeM, requiredPdc } = scenario;
  const verdict = pdc >= requiredPdc ? "meets" : "misses";
  const opening = `A target ${formatQuantity(targetRangeM, "m")} ahead ${verdict} the requirement.`;
  if (poissonPdc === null) return opening;
  if (Math.abs(pdc - poissonPdc) < ALIKE)
    return `${opening} It fares much as it would on the average random layout of this density.`;
  const [outcome, amount] = pdc > poissonPdc ? ["better", "less"] : ["worse", "more"];
  return `${opening} It fares ${outcome} than the theory says, as its range cell holds ${amount} clutter than on the average random layout.`;
}
