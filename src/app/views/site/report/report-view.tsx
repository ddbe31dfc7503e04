import { DEFAULT_DOCUMENT } from "../../../../core/document/document.ts";
import { siteSettingsOf, writeFragment } from "../../../../core/document/link.ts";
import { useReportStatus } from "../../../jobs/status.ts";
import { ReportPreview } from "../../../shell/report-preview.tsx";
import { changeSettings, useDocument } from "../../../state/document-store.ts";
import { useFloorPicture } from "../../../state/floor-picture.ts";
import { useAwaitedSurvey } from "../../../state/site.ts";
import { Notice } from "../../../ui/notice.tsx";
import { useShownSurvey } from "../samples.ts";
import { useSite } from "../use-site.ts";
import { Sheet } from "./sheet.tsx";

const BACK = { label: "Back to Site", onClick: () => changeSettings({ "site.report": "off" }) };

const NO_SURVEY = "This browser does not have the link’s survey. Open it in Site first.";

/** Holds the printing back until the survey and the floor plan have arrived. */
function LoadedSheet({ fragment }: { fragment: string }) {
  const site = useSite();
  const { error } = useShownSurvey();
  const { missing, searching } = useAwaitedSurvey();
  const isAwaited = useDocument(({ survey }) => survey === null) && missing !== undefined;
  const { image } = useFloorPicture();
  const problem = isAwaited && !searching ? NO_SURVEY : error;
  const busy = problem === undefined && (!site || isAwaited || image === undefined);
  useReportStatus({ busy, failed: problem !== undefined });

  if (problem !== undefined) return <Notice tone="error">{problem}</Notice>;
  if (!site || busy) return <div aria-busy className="h-dvh" />;
  return <Sheet site={site} fragment={fragment} />;
}

export default function ReportView() {
  // It holds only what the report rests on, which keeps the printed link short.
  const fragment = useDocument(({ scenario, survey, plan, picture, settings }) =>
    writeFragment({
      ...DEFAULT_DOCUMENT,
      ...{ view: "site", scenario, survey, plan, picture },
      settings: { ...DEFAULT_DOCUMENT.settings, ...siteSettingsOf(settings) },
    }),
  );
  return (
    <ReportPreview
      kind="site report"
      untitled="Radar coverage of a site"
      back={BACK}
      sheetKey={fragment}
    >
      <LoadedSheet fragment={fragment} />
    </ReportPreview>
  );
}
