import { useMemo } from "react";
import type { Survey, SurveyWindow } from "../../../../core/survey/survey.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { Panels } from "../../../ui/panels.tsx";
import { RipleyCard } from "./ripley-card.tsx";
import { usePattern } from "./use-pattern.ts";
import { VerdictCard } from "./verdict-card.tsx";

/** Whether the theory applies to the site, and the evidence. */
export function StatisticsCards({ survey, window }: { survey: Survey; window: SurveyWindow }) {
  const pattern = usePattern(survey, window);
  const [x0, y0, x1, y1] = window;
  const area = useMemo((): SurveyWindow => [x0, y0, x1, y1], [x0, y0, x1, y1]);
  const request = useMemo(() => ({ survey, window: area }), [survey, area]);
  const neighbours = useJob("neighbourStatistics", request);
  return (
    <div className="@container">
      <Panels className="grid gap-4 @3xl:grid-cols-2">
        <VerdictCard pattern={pattern} neighbours={neighbours} />
        <RipleyCard pattern={pattern} />
      </Panels>
    </div>
  );
}
