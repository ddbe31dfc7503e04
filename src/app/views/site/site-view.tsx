import { memo, useMemo } from "react";
import type { Survey, SurveyWindow } from "../../../core/survey/survey.ts";
import { useJob } from "../../jobs/use-job.ts";
import { ViewLayout } from "../../shell/view-layout.tsx";
import { Panels } from "../../ui/layout.tsx";
import { ExamplePicker } from "./examples/example-picker.tsx";
import { SurveyCard } from "./import/survey-card.tsx";
import { SiteGlance } from "./map/site-glance.tsx";
import { SiteMapCard } from "./map/site-map-card.tsx";
import { RangeCard } from "./range/range-card.tsx";
import { useShownSurvey } from "./samples.ts";
import { SiteRail } from "./site-rail.tsx";
import { RipleyCard } from "./statistics/ripley-card.tsx";
import { usePattern } from "./statistics/use-pattern.ts";
import { VerdictCard } from "./statistics/verdict-card.tsx";
import { SuppressionCard } from "./suppression/suppression-card.tsx";
import { useSite } from "./use-site.ts";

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

export default function SiteView() {
  const site = useSite();
  const { error } = useShownSurvey();
  return (
    <ViewLayout rail={<SiteRail />} glance={site && <SiteGlance site={site} />}>
      <ExamplePicker />
      <SurveyCard />
      {site ? (
        <>
          <Panels className="grid gap-4 xl:grid-cols-[3fr_2fr]">
            <SiteMapCard site={site} />
            <Panels className="flex min-w-0 flex-col gap-4">
              <SuppressionCard site={site} />
              <RangeCard site={site} />
            </Panels>
          </Panels>
          <Statistics survey={site.survey} window={site.window} />
        </>
      ) : (
        <div aria-busy={error === undefined} className="h-dvh" />
      )}
    </ViewLayout>
  );
}
