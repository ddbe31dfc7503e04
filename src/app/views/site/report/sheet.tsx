import { useMemo } from "react";
import { fitsInLink } from "../../../../core/document/link-survey.ts";
import { useReportStatus } from "../../../jobs/status.ts";
import { Part, Points } from "../../../panels/report/part.tsx";
import { ScenarioSection } from "../../../panels/report/scenario-section.tsx";
import { Legend } from "../../../plot/legend.tsx";
import type { Box } from "../../../plot/viewport.ts";
import { ReportLink } from "../../../shell/report-link.tsx";
import { Failure, Notice } from "../../../ui/notice.tsx";
import { fitPlan } from "../frame.ts";
import { MapHeadline } from "../map/map-headline.tsx";
import { MAP_PX, savedMap } from "../map/saved-map.tsx";
import { useSiteMap, type DrawnSiteMap } from "../map/use-site-map.ts";
import { countRadars, listLimits } from "../map/wording.ts";
import { usePlanRequest } from "../use-plan-request.ts";
import { boundsOf, useSiteRequest, type Site } from "../use-site.ts";
import { assumptionsOf } from "./assumptions.ts";
import { MountsSection, WallsSection } from "./tables.tsx";

function PrintedMap({ drawn }: { drawn: DrawnSiteMap }) {
  const { width, height, body, legend, description } = useMemo(() => savedMap(drawn, ""), [drawn]);
  const limits = drawn.map.blindSpots?.limits ?? [];
  return (
    <>
      <svg
        role="img"
        aria-label={description}
        viewBox={`0 0 ${width} ${height}`}
        fontSize={14}
        className="mx-auto w-full"
        style={{ maxWidth: width }}
      >
        {body}
      </svg>
      <Legend entries={legend} />
      {limits.length > 0 && <p>Blind by {listLimits(limits)}.</p>}
    </>
  );
}

/** The whole plan, however the map on the screen is zoomed. */
function CoverageSections({ site }: { site: Site }) {
  const { scenario, plan } = usePlanRequest(site);
  const { survey, window } = site;
  const ground = useMemo((): Box => {
    const { x, y } = fitPlan(MAP_PX, boundsOf(survey), window, plan);
    return [x.min, y.min, x.max, y.max];
  }, [survey, window, plan]);
  const job = useSiteMap(useSiteRequest(site), ground);
  const { subject, stale, busy, error, problems } = job;
  // A draft's share is rough, and the browser's own menu prints whatever is on show.
  const drawn = busy || stale || error !== undefined ? undefined : job.drawn;
  const isUnknown = subject !== null && drawn?.map.share === null;
  useReportStatus({ failed: problems.length > 0 || isUnknown });
  const warnings = drawn?.map.warnings.map(({ message }) => message);

  return (
    <>
      <Part title={`Coverage by ${countRadars(plan.radars.length)}`} aria-busy={busy}>
        {subject && (
          <div className="py-2 text-[13px]">
            <MapHeadline
              {...{ subject, stale, busy, scenario }}
              share={drawn?.map.share}
              gapM={drawn?.map.longestGapM}
            />
          </div>
        )}
        {problems[0] && <Notice tone="error">{problems[0]}</Notice>}
        <Failure {...job} />
        {drawn ? <PrintedMap drawn={drawn} /> : <div className="h-96" />}
      </Part>
      <Part title="Warnings">
        <div className="text-warning">{warnings && <Points points={warnings} />}</div>
        {warnings ? warnings.length === 0 && "The model’s checks raise none." : "…"}
      </Part>
    </>
  );
}

export function Sheet({ site, fragment }: { site: Site; fragment: string }) {
  const request = usePlanRequest(site);
  const { scenario, plan } = request;
  const { survey } = site;
  return (
    <>
      <p className="-mt-3 wrap-anywhere text-muted">
        <bdi className="font-medium text-ink">{survey.name}</bdi>. {survey.notes.join(" ")}
      </p>
      <CoverageSections site={site} />
      <MountsSection radars={plan.radars} heightM={scenario.radarHeightM} origin={survey.origin} />
      <WallsSection walls={plan.walls} />
      <Part title="Assumptions">
        <Points points={assumptionsOf(request)} />
      </Part>
      <ScenarioSection />
      <ReportLink title="Open this site" fragment={fragment} />
      {!fitsInLink(survey) && (
        <p className="text-muted">The link does not hold the survey, which is too large for it.</p>
      )}
    </>
  );
}
