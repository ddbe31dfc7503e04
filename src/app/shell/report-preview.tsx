import { ArrowLeft, Printer } from "lucide-react";
import { useState, type ReactNode } from "react";
import { create } from "zustand";
import { createJSONStorage, persist } from "zustand/middleware";
import { MAX_SAVED_NAME_LENGTH, savedName } from "../../core/document/saved-scenario.ts";
import { createStatusStore, StatusScope } from "../jobs/status.ts";
import { PageNotices } from "./page-notices.tsx";
import { TextBox } from "./share/text-box.tsx";
import { useScenarioName } from "../state/saved-scenarios.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { Paper } from "../panels/report/paper.tsx";
import { usePrinting } from "../panels/report/use-printing.ts";

/** The title lasts as long as the tab, through a return to the view or a reload. */
const useTitle = create(
  persist(() => ({ typed: "" }), {
    name: "clutterscope.reportTitle",
    storage: createJSONStorage(() => sessionStorage),
  }),
);

interface ReportPreviewProps {
  /** What the sheet is called above its title, such as "design report". */
  kind: string;
  untitled: string;
  back: { label: string; onClick: () => void };
  /** Changes with all that the numbers rest on. */
  sheetKey: string;
  children: ReactNode;
}

/** A report's preview. What prints is the sheet alone. */
export function ReportPreview({ kind, untitled, back, sheetKey, children }: ReportPreviewProps) {
  const [status] = useState(createStatusStore);
  const typed = useTitle((state) => state.typed);
  const suggested = useScenarioName() ?? untitled;
  const title = savedName(typed) || suggested;
  const { ready, failed, waiting, print } = usePrinting(status, title);

  return (
    <main className="mx-auto flex max-w-204 flex-col gap-3 py-3 sm:p-5 print:block">
      <div className="flex flex-col gap-3 max-sm:px-3 print:hidden">
        <PageNotices />
        <div className="flex gap-2">
          <Button icon={ArrowLeft} onClick={back.onClick}>
            <span className="max-sm:sr-only">{back.label}</span>
          </Button>
          <TextBox
            name="report-title"
            aria-label="Title of the report"
            value={typed}
            placeholder="Title (optional)"
            maxLength={MAX_SAVED_NAME_LENGTH}
            onChange={(event) => useTitle.setState({ typed: event.target.value })}
          />
          <Button look="primary" icon={Printer} className="w-28" disabled={failed} onClick={print}>
            <span aria-live="polite">{waiting ? "Waiting…" : "Print"}</span>
          </Button>
        </div>
      </div>
      {failed && (
        <Notice tone="error">
          Part of this report could not be computed, so it cannot be printed. The part says why.
        </Notice>
      )}
      {!ready && !failed && (
        <p className="mb-2 hidden font-semibold text-error print:block">
          This copy was printed before all of its numbers were ready.
        </p>
      )}
      <div data-ready={ready} className={failed ? "print:hidden" : undefined}>
        {/* A new scenario gets a new sheet, so that no number of the last one can be printed. */}
        <StatusScope value={status}>
          <Paper key={sheetKey} kind={kind} title={title}>
            {children}
          </Paper>
        </StatusScope>
      </div>
    </main>
  );
}
