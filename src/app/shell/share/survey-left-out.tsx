import { Download } from "lucide-react";
import { useState } from "react";
import { messageOf } from "../../../core/errors.ts";
import type { Survey } from "../../../core/survey/survey.ts";
import { useDocument } from "../../state/document-store.ts";
import { Button } from "../../ui/button.tsx";
import { downloadText, fileStem } from "../../ui/download.ts";
import { Notice } from "../../ui/notice.tsx";

async function save({ name }: Survey): Promise<void> {
  const { writeDocumentFile } = await import("../../../core/document/document-file.ts");
  const fileName = `${fileStem(name)}.clutterscope.json`;
  downloadText(fileName, writeDocumentFile(useDocument.getState()), "application/json");
}

/** Says that the link lacks a large survey, and offers a file that has it. */
export function SurveyLeftOut({ survey }: { survey: Survey }) {
  const [error, setError] = useState<string | null>(null);

  function onClick(): void {
    setError(null);
    save(survey).catch((failure: unknown) => setError(messageOf(failure)));
  }

  return (
    <Notice tone="warning">
      <p>
        <strong className="font-medium">The survey is too large to travel in the link.</strong> Send
        this file instead. It holds the scenario and the survey, and opens in the Site view.
      </p>
      <Button small icon={Download} className="mt-2 mb-1" onClick={onClick}>
        Save scenario and survey
      </Button>
      {error !== null && <p role="alert">The file could not be saved. {error}</p>}
    </Notice>
  );
}
