import { memo } from "react";
import { ViewLayout } from "../../shell/view-layout.tsx";
import { Panels } from "../../ui/panels.tsx";
import { SurveyCard } from "./import/survey-card.tsx";
import { SiteGlance } from "./map/site-glance.tsx";
import { SiteMapCard } from "./map/site-map-card.tsx";
import { RangeCard } from "./range/range-card.tsx";
import { useShownSurvey } from "./samples.ts";
import { SiteRail } from "./site-rail.tsx";
import { StatisticsCards } from "./statistics/statistics-cards.tsx";
import { SuppressionCard } from "./suppression/suppression-card.tsx";
import { useSite } from "./use-site.ts";

// The statistics do not depend on the radar, so its drags pass them by.
const Statistics = memo(StatisticsCards);

export default function SiteView() {
  const site = useSite();
  const { error } = useShownSurvey();
  return (
    <ViewLayout rail={<SiteRail />} glance={site && <SiteGlance site={site} />}>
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
