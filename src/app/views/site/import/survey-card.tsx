import { ClipboardPaste, Columns3, FolderOpen } from "lucide-react";
import { memo, useState } from "react";
import { SITE_SETTINGS } from "../../../../core/document/settings/site.ts";
import type { Survey } from "../../../../core/survey/survey.ts";
import { useDocument, useSetting } from "../../../state/document-store.ts";
import { showSample, type SampleKind } from "../../../state/site.ts";
import { Button } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/caption.tsx";
import { Card } from "../../../panels/card.tsx";
import { Segmented } from "../../../ui/choice.tsx";
import { FileButton } from "../../../ui/file-button.tsx";
import { FileDrop } from "../../../ui/file-drop.tsx";
import { Failure, Notice } from "../../../ui/notice.tsx";
import { useShownSurvey } from "../samples.ts";
import { cancelImport, openFile, reviewColumns, useImport } from "./import-store.ts";
import { PasteBox } from "./paste-box.tsx";
import { PendingImport } from "./pending-import.tsx";
import { usePaste } from "./use-paste.ts";

const SAMPLE = SITE_SETTINGS["site.sample"];

function SampleChoice({ chosen }: { chosen: SampleKind | null }) {
  function choose(kind: string): void {
    cancelImport();
    showSample(kind as SampleKind);
  }

  return (
    <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
      <span className="text-xs text-muted">Generated samples</span>
      <Segmented<string>
        name="site.sample"
        label={SAMPLE.label}
        options={SAMPLE.options}
        value={chosen ?? ""}
        onChange={choose}
      />
    </div>
  );
}

function describe({ x, rcsM2 }: Survey): string {
  const points = `${x.length.toLocaleString("en")} ${x.length === 1 ? "point" : "points"}`;
  return rcsM2 ? `${points}, with RCS` : points;
}

/** Which survey is on show, and every way to open another. */
export const SurveyCard = memo(function SurveyCard() {
  const own = useDocument((document) => document.survey);
  const kind = useSetting("site.sample");
  const { survey, error, retry } = useShownSurvey();
  const { reading, pending, opened } = useImport();
  // The box closes once its rows, or anything else, have replaced the survey that it opened over.
  const [pastingOver, setPastingOver] = useState<{ survey: Survey | null } | null>(null);
  if (pastingOver && pastingOver.survey !== own) setPastingOver(null);
  usePaste();

  return (
    <Card aria-label="Survey" aria-busy={reading !== null} className="py-3">
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3">
        <div className="min-w-0 flex-1 basis-80">
          <div className="flex min-h-7 flex-wrap items-center gap-x-2">
            <h2 className="font-semibold wrap-anywhere">
              {own?.name ?? `${SAMPLE.options[kind]} sample`}{" "}
              <span className="text-[13px] font-normal text-muted max-sm:block sm:ml-1">
                {!own && "generated, not a real site · "}
                {survey && describe(survey)}
              </span>
            </h2>
            {opened?.survey === own && opened.table && (
              <Button small look="quiet" icon={Columns3} onClick={reviewColumns}>
                Columns
              </Button>
            )}
          </div>
          <Caption role="status" className="wrap-anywhere">
            {reading === null
              ? "Drop or open a table of x and y. The file never leaves your browser."
              : `Reading ${reading}…`}
          </Caption>
        </div>
        <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
          <SampleChoice chosen={own ? null : kind} />
          <div className="flex flex-wrap gap-1.5">
            <FileButton look="primary" icon={FolderOpen} accept="" onFile={openFile}>
              Open survey
            </FileButton>
            <Button
              icon={ClipboardPaste}
              aria-pressed={pastingOver !== null}
              onClick={() => setPastingOver(pastingOver ? null : { survey: own })}
            >
              Paste
            </Button>
          </div>
        </div>
      </div>
      <Failure error={error} retry={retry} />
      {own && own.notes.length > 0 && (
        <Notice tone="info">
          <p className="wrap-anywhere">{own.notes.join(" ")}</p>
        </Notice>
      )}
      {pastingOver && <PasteBox />}
      {pending && <PendingImport pending={pending} />}
      <FileDrop prompt="Drop a survey, or a file that Share saved" onFile={openFile} />
    </Card>
  );
});
