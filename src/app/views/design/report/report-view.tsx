import { DEFAULT_DOCUMENT } from "../../../../core/document/document.ts";
import { writeFragment } from "../../../../core/document/link.ts";
import { ReportPreview } from "../../../shell/report-preview.tsx";
import { changeSettings, useDocument } from "../../../state/document-store.ts";
import { Sheet } from "./sheet.tsx";

const BACK = { label: "Back to Design", onClick: () => changeSettings({ "design.report": "off" }) };

export default function ReportView() {
  // It holds only what the report rests on, which keeps the printed link short.
  const fragment = useDocument(({ scenario, pins }) =>
    writeFragment({ ...DEFAULT_DOCUMENT, view: "design", scenario, pins }),
  );
  return (
    <ReportPreview
      kind="design report"
      untitled="Radar coverage in clutter"
      back={BACK}
      sheetKey={fragment}
    >
      <Sheet fragment={fragment} />
    </ReportPreview>
  );
}
