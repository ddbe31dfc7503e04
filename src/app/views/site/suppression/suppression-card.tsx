import { ArrowRight } from "lucide-react";
import { useMemo } from "react";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import type { SiteRequest } from "../../../../core/studies/site/request.ts";
import { placementWarnings } from "../../../../core/studies/site/warnings.ts";
import type { SolveReport } from "../../../../tasks/design/solve-report.ts";
import type { SiteSuppression } from "../../../../tasks/site/suppression.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { useWhenFresh } from "../../../jobs/use-when-fresh.ts";
import { taskSpec } from "../../../jobs/task-policies.ts";
import { Card } from "../../../panels/card.tsx";
import { changeScenario, changeSettings, showView } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/layout.tsx";
import { Failure } from "../../../ui/notice.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { Headline } from "../headline.tsx";
import { useSiteRequest, type Site } from "../use-site.ts";
import { requirementOf } from "../map/wording.ts";
import { siteClutter } from "../statistics/fitted-clutter.ts";
import { usePattern } from "../statistics/use-pattern.ts";

function describeNeed({ suppressionDb, bestPdc }: SiteSuppression, request: SiteRequest) {
  const { scenario } = request;
  const goal = `${requirementOf({ ...scenario, metric: "pdc" })} at ${formatQuantity(scenario.targetRangeM, "m")} ahead`;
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

const KEY = "clutterSuppressionDb";

/** A solution with no edge holds everywhere or nowhere. */
function leastOf({ offer, intervals }: SolveReport): number | null {
  return offer?.value ?? intervals[0]?.[0] ?? null;
}

function solveInDesign(applyClutter: () => void): void {
  applyClutter();
  changeSettings({ "design.solve": KEY, "design.tab": "improve" });
  showView("design");
  scrollTo(0, 0);
}

/** The map needs the workers during a drag, so even a quick search waits. */
const FITTED = taskSpec("solveReport", "debounced");

/** The suppression that the target needs on this layout, and on the average one like it. */
export function SuppressionCard({ site }: { site: Site }) {
  const request = useSiteRequest(site);
  const { scenario } = request;
  const here = useJob("siteSuppression", request);
  const hereDb = here.error === undefined ? here.value?.suppressionDb : null;
  const apply = useWhenFresh(here, () => {
    if (typeof hereDb === "number") changeScenario({ [KEY]: hereDb });
  });

  const pattern = usePattern(site.survey, site.window);
  const measured = pattern.stale || pattern.error !== undefined ? undefined : pattern.value;
  const found = useMemo(() => measured && siteClutter(measured, scenario), [measured, scenario]);
  const clutter = found?.clutter;
  const question = useMemo(
    () =>
      clutter
        ? ({ key: KEY, scenario: { ...scenario, ...clutter, metric: "pdc" } } as const)
        : null,
    [scenario, clutter],
  );
  const send = useWhenFresh(pattern, () => found && solveInDesign(found.adopt));
  const fitted = useJob(FITTED, question);
  const fittedJob = question ? fitted : { ...pattern, stale: pattern.busy };
  const fittedDb = fittedJob.error === undefined ? fitted.value && leastOf(fitted.value) : null;

  return (
    <Card
      title="How much suppression?"
      actions={
        <Button
          small
          icon={ArrowRight}
          title="Give the scenario this site's clutter, and solve for the suppression in the Design view"
          disabled={!clutter && !pattern.stale}
          onClick={send}
        >
          Send to Design
        </Button>
      }
    >
      <dl className="grid grid-cols-2 gap-3">
        <Headline
          label="On this site"
          result="siteSuppressionDb"
          value={hereDb}
          unit="dB"
          digits={4}
          job={here}
          className="text-accent"
          action={
            typeof hereDb === "number" && (
              <Button small onClick={apply}>
                Apply
              </Button>
            )
          }
        />
        <Headline
          label={pattern.value?.fit ? "In the fitted clusters" : "By Poisson theory"}
          result="fittedSuppressionDb"
          value={fittedDb}
          unit="dB"
          digits={4}
          job={fittedJob}
        />
      </dl>
      <Caption data-stale={here.stale} className="-mt-2 min-h-[3lh]">
        <Subscripts>
          {here.value && here.answered ? describeNeed(here.value, here.answered) : ""}
        </Subscripts>
      </Caption>
      <Failure {...(here.error === undefined ? fitted : here)} />
    </Card>
  );
}
