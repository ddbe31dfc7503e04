import { useMemo } from "react";
import { digitsBeside, formatQuantity } from "../../../../core/quantity/format.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import type { SiteCoverage } from "../../../../core/studies/site/coverage.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { isLiveSite } from "../../../jobs/task-policies.ts";
import { Card } from "../../../panels/card.tsx";
import { useGesture } from "../../../state/gesture-store.ts";
import { Caption } from "../../../ui/layout.tsx";
import { Failure, Warnings } from "../../../ui/notice.tsx";
import { Headline } from "../headline.tsx";
import { useSiteRequest, type Site } from "../use-site.ts";
import { usePattern } from "../statistics/use-pattern.ts";
import { RangeChart } from "./range-chart.tsx";

/** Two values of P_DC this near each other tell the same story. */
const ALIKE = 0.02;

/** What the site's P_DC at the target says, beside the theory's. */
function comparisonOf({ pdc, poissonPdc }: SiteCoverage, scenario: Scenario): string {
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

const NO_VALUES = { pdc: null, poissonPdc: null };

/** The site against the theory, at the target and at every range along the heading. */
export function RangeCard({ site }: { site: Site }) {
  const request = useSiteRequest(site);
  const coverage = useJob("siteCoverage", request);
  // The map needs the workers more than the curves do.
  const waits = useGesture(({ dragging }) => dragging && !isLiveSite(request));
  const pattern = usePattern(site.survey, site.window);
  const fit = pattern.stale ? null : (pattern.value?.fit ?? null);
  const curvesRequest = useMemo(() => ({ ...request, fit }), [request, fit]);
  const curves = useJob("siteRangeCurves", waits ? null : curvesRequest);
  const { value, answered } = coverage;
  const { pdc, poissonPdc } = coverage.error === undefined ? (value ?? {}) : NO_VALUES;

  return (
    <Card
      data-figure="site-range"
      job={curves}
      extras={[{ busy: pattern.busy }]}
      title="This site against the theory"
      className="grow"
    >
      <dl className="grid grid-cols-2 gap-3">
        <Headline
          unit="probability"
          label={value?.method === "simulated" ? "This site, simulated" : "P_DC on this site"}
          result="sitePdc"
          value={pdc}
          digits={digitsBeside(pdc, request.scenario.requiredPdc)}
          job={coverage}
          className="text-accent"
        />
        <Headline
          unit="probability"
          label="By Poisson theory"
          result="poissonPdc"
          value={poissonPdc}
          job={coverage}
        />
      </dl>
      <Caption data-stale={coverage.stale} className="-mt-2 min-h-[3lh] text-ink!">
        {value && answered && comparisonOf(value, answered.scenario)}
      </Caption>
      <div className="flex min-h-60 grow flex-col">
        {curves.value && (
          <RangeChart
            curves={curves.value}
            atTarget={coverage.stale || curves.stale ? undefined : value}
            scenario={request.scenario}
            stale={curves.stale}
          />
        )}
      </div>
      <Caption>Click the plot to move the target. This view goes beyond the paper.</Caption>
      <Warnings warnings={value?.warnings} />
      <Failure {...(coverage.error === undefined ? curves : coverage)} />
    </Card>
  );
}
