import { Download, FileText } from "lucide-react";
import { useState } from "react";
import { messageOf } from "../../../core/errors.ts";
import { writePlanFile, writePlanGeoJson } from "../../../core/plan/plan-files.ts";
import { scenarioFileName } from "../../../core/document/saved-scenario.ts";
import type { Origin, Survey } from "../../../core/survey/survey.ts";
import { changeSettings, useDocument } from "../../state/document-store.ts";
import { currentPlan } from "../../state/plan.ts";
import { Button } from "../../ui/button.tsx";
import { downloadText, fileStem } from "../../ui/download.ts";
import { DismissButton, Notice } from "../../ui/notice.tsx";

function showReport(): void {
  changeSettings({ "site.report": "on" });
  scrollTo(0, 0);
}

/** What a plan leaves the page as: the report, its own file, and GeoJSON where it has degrees. */
export function PlanOutputs({ survey: { name, origin } }: { survey: Survey }) {
  const [problem, setProblem] = useState<string | null>(null);

  function save(ending: string, type: string, write: () => string): void {
    try {
      const stem = fileStem(scenarioFileName(fileStem(name)));
      downloadText(`${stem}.plan.${ending}`, write(), type);
      setProblem(null);
    } catch (error) {
      setProblem(`The plan was not saved. ${messageOf(error)}`);
    }
  }

  const savePlan = () => save("json", "application/json", () => writePlanFile(currentPlan()));

  function saveGeoJson(origin: Origin): void {
    const heightM = useDocument.getState().scenario.radarHeightM;
    const site = { plan: currentPlan(), origin, name, heightM };
    save("geojson", "application/geo+json", () => writePlanGeoJson(site));
  }

  return (
    <div className="flex flex-wrap items-center gap-1.5 print:hidden">
      <Button small icon={FileText} onClick={showReport}>
        Report
      </Button>
      <Button
        small
        icon={Download}
        title="Save the plan as the file that “clutterscope plan” reads"
        onClick={savePlan}
      >
        Plan file
      </Button>
      {origin && (
        <Button
          small
          icon={Download}
          title="Save the plan in latitude and longitude"
          onClick={() => saveGeoJson(origin)}
        >
          GeoJSON
        </Button>
      )}
      {problem !== null && (
        <div className="basis-full">
          <Notice tone="error" action={<DismissButton onClick={() => setProblem(null)} />}>
            {problem}
          </Notice>
        </div>
      )}
    </div>
  );
}
