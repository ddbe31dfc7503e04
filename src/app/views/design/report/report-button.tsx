import { FileText } from "lucide-react";
import { showReport } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";

export function ReportButton() {
  return (
    <Button icon={FileText} className="print:hidden" onClick={showReport}>
      Report
    </Button>
  );
}
