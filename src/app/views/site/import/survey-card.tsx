import { ClipboardPaste, Columns3, FolderOpen, Ruler } from "lucide-react";
import { memo, useCallback, useEffect, useState } from "react";
import { SITE_SETTINGS } from "../../../../core/document/settings/site.ts";
import { diameterColumn } from "../../../../core/survey/read/headings.ts";
import type { Survey } from "../../../../core/survey/survey.ts";
import { Card } from "../../../panels/card.tsx";
import { useDocument, useSetting } from "../../../state/document-store.ts";
import { showSample, useAwaitedSurvey, type SampleKind } from "../../../state/site.ts";
import { Button } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/layout.tsx";
import { Segmented } from "../../../ui/choice.tsx";
import { FileButton, FileDrop } from "../../../ui/file-input.tsx";
import { Failure, Notice } from "../../../ui/notice.tsx";
import { useShownSurvey } from "../samples.ts";
import { cancelImport, openFile, openText, reviewColumns, useImport } from "./import-store.ts";
import { PendingImport } from "./column-chooser.tsx";
import { OutlineOffer } from "./outline-offer.tsx";

/** A line or two is more likely a position that missed its box than a whole survey. */
function isScrap(text: string): boolean {
  return text.length < 1000 && text.trim().split(/[\r\n]+/).length <= 2;
}

/** Opens rows or a file that are pasted anywhere but in a box. A scrap is only offered. */
function usePaste(offer: (text: string) => void): void {
  useEffect(() => {
    function onPaste(event: ClipboardEvent): void {
      const { target, clipboardData } = event;
      if (!clipboardData || (target instanceof Element && target.closest("input, textarea")))
        return;
      // Otherwise the box that opens for a scrap would get it a second time.
      event.preventDefault();
      const text = clipboardData.getData("text/plain");
      const [file] = clipboardData.files;
      // Copied cells come with a picture of themselves, and a copied file with its name as text.
      if (file && !file.type.startsWith("image/")) openFile(file);
      else if (!isScrap(text)) openText(text);
      else if (text.trim() !== "") offer(text);
    }

    addEventListener("paste", onPaste);
    return () => removeEventListener("paste", onPaste);
  }, [offer]);
}

/** For a phone, which has no Ctrl+V, and for a few points typed by hand. */
function PasteBox({ text, onType }: { text: string; onType: (text: string) => void }) {
  return (
    <div className="flex flex-col items-start gap-2 border-t border-line pt-3">
      <textarea
        autoFocus
        name="pastedSurvey"
        aria-label="Survey rows"
        rows={5}
        spellCheck={false}
        autoCapitalize="off"
        placeholder={"x, y, RCS\n12.5, 40.2, 0.8\n14.1, 37.9, 1.3"}
        value={text}
        onChange={(event) => onType(event.target.value)}
        className="w-full rounded-lg border border-line bg-surface px-2.5 py-2 font-mono text-[13px] -outline-offset-1 placeholder:text-muted"
      />
      <Button look="primary" disabled={text.trim() === ""} onClick={() => openText(text)}>
        Read these rows
      </Button>
    </div>
  );
}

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

function describe({ x, rcsM2, widthM }: Survey): string {
  const points = `${x.length.toLocaleString("en")} ${x.length === 1 ? "point" : "points"}`;
  const extras = [rcsM2 && "RCS", widthM && "widths"].filter(Boolean).join(" and ");
  return extras ? `${points}, with ${extras}` : points;
}

/** Which survey is on show, and every way to open another. */
export const SurveyCard = memo(function SurveyCard() {
  const own = useDocument((document) => document.survey);
  const kind = useSetting("site.sample");
  const { survey, error, retry } = useShownSurvey();
  const { reading, pending, opened, offer: outlineOffer } = useImport();
  const table = opened?.survey === own ? opened.table : undefined;
  const diameter = table && !own?.widthM ? diameterColumn(table.columns) : undefined;
  // The box closes once its rows, or anything else, have replaced the survey that it opened over.
  const [pastingOver, setPastingOver] = useState<{ survey: Survey | null; text: string } | null>(
    null,
  );
  if (pastingOver && pastingOver.survey !== own) setPastingOver(null);
  const offer = useCallback((text: string) => setPastingOver({ survey: own, text }), [own]);
  usePaste(offer);
  const searching = useAwaitedSurvey(({ missing, searching }) =>
    searching ? missing?.mention.name : undefined,
  );
  const opening = reading ?? searching;

  return (
    <Card aria-label="Survey" job={{ busy: opening !== undefined }} className="py-3">
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3">
        <div className="min-w-0 flex-1 basis-80">
          <div className="flex min-h-7 flex-wrap items-center gap-x-2">
            <h2 className="font-semibold wrap-anywhere">
              {own?.name ?? searching ?? `${SAMPLE.options[kind]} sample`}{" "}
              <span className="text-[13px] font-normal text-muted max-sm:block sm:ml-1">
                {!own && searching === undefined && "generated, not a real site · "}
                {survey && describe(survey)}
              </span>
            </h2>
            {table && (
              <Button small look="quiet" icon={Columns3} onClick={() => reviewColumns()}>
                {(opened?.sheets?.names.length ?? 0) > 1 ? "Sheet and columns" : "Columns"}
              </Button>
            )}
            {diameter !== undefined && (
              <Button
                small
                look="quiet"
                icon={Ruler}
                onClick={() => reviewColumns({ width: diameter + 1 })}
              >
                Use diameters as widths
              </Button>
            )}
          </div>
          <Caption role="status" className="wrap-anywhere">
            {opening === undefined
              ? "Drop or open a table, a workbook, GeoJSON, KML or GPX. The file never leaves your browser."
              : `Reading ${opening}…`}
          </Caption>
        </div>
        <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
          <SampleChoice chosen={own || searching ? null : kind} />
          <div className="flex flex-wrap gap-1.5">
            <FileButton look="primary" icon={FolderOpen} accept="" onFile={openFile}>
              Open survey
            </FileButton>
            <Button
              icon={ClipboardPaste}
              aria-pressed={pastingOver !== null}
              onClick={() => setPastingOver(pastingOver ? null : { survey: own, text: "" })}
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
      {pastingOver && <PasteBox text={pastingOver.text} onType={offer} />}
      {pending && <PendingImport pending={pending} />}
      {outlineOffer && <OutlineOffer offer={outlineOffer} />}
      <FileDrop prompt="Drop a survey, or a file that Share saved" onFile={openFile} />
    </Card>
  );
});
