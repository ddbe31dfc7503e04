import { ChevronRight } from "lucide-react";
import { lazy, memo, useEffect, useMemo, useRef, useState, type ReactNode } from "react";
import type { Survey, SurveyWindow } from "../../../core/survey/survey.ts";
import { useJob } from "../../jobs/use-job.ts";
import { ViewLayout } from "../../shell/view-layout.tsx";
import { useSetting } from "../../state/document-store.ts";
import { Notice } from "../../ui/notice.tsx";
import { Panels } from "../../ui/layout.tsx";
import { ExamplePicker } from "./examples/example-picker.tsx";
import { useImport } from "./import/import-store.ts";
import { SurveyCard } from "./import/survey-card.tsx";
import { SiteGlance } from "./map/site-glance.tsx";
import { SiteMapCard } from "./map/site-map-card.tsx";
import { PlaceCard } from "./place/place-card.tsx";
import { RangeCard } from "./range/range-card.tsx";
import { useShownSurvey } from "./samples.ts";
import { SiteRail } from "./site-rail.tsx";
import { RipleyCard } from "./statistics/ripley-card.tsx";
import { usePattern } from "./statistics/use-pattern.ts";
import { VerdictCard } from "./statistics/verdict-card.tsx";
import { SuppressionCard } from "./suppression/suppression-card.tsx";
import { ZoneSuppressionCard } from "./suppression/zone-suppression-card.tsx";
import { useIsSurveyed, usePlanRequest } from "./use-plan-request.ts";
import { useSite, type Site } from "./use-site.ts";

const ReportView = lazy(() => import("./report/report-view.tsx"));

/** Whether the theory applies to the site, and the evidence. */
function StatisticsCards({ survey, window }: { survey: Survey; window: SurveyWindow }) {
  const pattern = usePattern(survey, window);
  const [x0, y0, x1, y1] = window;
  const area = useMemo((): SurveyWindow => [x0, y0, x1, y1], [x0, y0, x1, y1]);
  const neighbours = useJob("neighbourStatistics", { survey, window: area });
  return (
    <div className="@container">
      <Panels className="grid gap-4 @3xl:grid-cols-2">
        <VerdictCard pattern={pattern} neighbours={neighbours} />
        <RipleyCard pattern={pattern} />
      </Panels>
    </div>
  );
}

// The statistics do not depend on the radar, so its drags pass them by.
const Statistics = memo(StatisticsCards);

/** Its cards are not computed until it is opened. */
function Folded({ title, children }: { title: string; children: ReactNode }) {
  const [open, setOpen] = useState(false);
  return (
    <details className="group/folded" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="flex min-h-9 w-fit list-none items-center gap-1.5 rounded-lg font-medium text-muted hover:text-ink [&::-webkit-details-marker]:hidden">
        <ChevronRight aria-hidden size={16} className="shrink-0 group-open/folded:rotate-90" />
        {title}
      </summary>
      {open && <Panels className="mt-2 flex flex-col gap-4">{children}</Panels>}
    </details>
  );
}

/** The survey's card lies under the map, so it comes into sight when a file needs an answer. */
function SurveyInSight() {
  const element = useRef<HTMLDivElement>(null);
  const isAsking = useImport(({ pending }) => Boolean(pending));
  useEffect(() => {
    if (isAsking) element.current?.scrollIntoView({ block: "center" });
  }, [isAsking]);
  return (
    <div ref={element}>
      <SurveyCard />
    </div>
  );
}

/** A target dead ahead of the chosen radar. */
function OneRadar({ site }: { site: Site }) {
  const { radars, walls } = usePlanRequest(site).plan;
  return (
    <Panels className="flex min-w-0 grow flex-col gap-4">
      {(radars.length > 1 || walls.length > 0) && (
        <Notice tone="info">These two cards are for the chosen radar alone, with no walls.</Notice>
      )}
      <SuppressionCard site={site} />
      <RangeCard site={site} />
    </Panels>
  );
}

function Answers({ site }: { site: Site }) {
  const request = usePlanRequest(site);
  const { zone, radars } = request.plan;
  const isSurveyed = useIsSurveyed(site);
  return (
    <Panels className="grid gap-4 xl:grid-cols-[3fr_2fr]">
      <SiteMapCard site={site} />
      <Panels className="flex min-w-0 flex-col gap-4">
        <PlaceCard request={request} />
        {zone && <ZoneSuppressionCard request={request} />}
        {!zone && isSurveyed && radars.length > 0 && <OneRadar site={site} />}
      </Panels>
    </Panels>
  );
}

function Evidence({ site }: { site: Site }) {
  const { zone, radars } = usePlanRequest(site).plan;
  const statistics = <Statistics survey={site.survey} window={site.window} />;
  if (!useIsSurveyed(site)) return null;
  if (!zone) return statistics;
  return (
    <Folded title="The survey's statistics, and one radar against the theory">
      {statistics}
      {radars.length > 0 && <OneRadar site={site} />}
    </Folded>
  );
}

function SiteTools() {
  const site = useSite();
  const { error } = useShownSurvey();
  return (
    <ViewLayout rail={<SiteRail />} glance={site && <SiteGlance />}>
      <ExamplePicker />
      {site ? <Answers site={site} /> : error === undefined && <div aria-busy className="h-dvh" />}
      <SurveyInSight />
      {site && <Evidence site={site} />}
    </ViewLayout>
  );
}

export default function SiteView() {
  return useSetting("site.report") === "on" ? <ReportView /> : <SiteTools />;
}
