import type { Survey, SurveyWindow } from "../../../../core/survey/survey.ts";
import { Panels } from "../../../ui/panels.tsx";
import { RipleyCard } from "./ripley-card.tsx";
import { usePattern } from "./use-pattern.ts";
import { useNeighbours } from "./use-neighbours.ts";
import { VerdictCard } from "./verdict-card.tsx";

/** Whether the theory applies to the site, and the evidence. */
export function StatisticsCards({ survey, window }: { survey: Survey; window: SurveyWindow }) {
  const pattern = usePattern(survey, window);
  const neighbours = useNeighbours(survey, window);
  return (
    <div className="@container">
      <Panels className="grid gap-4 @3xl:grid-cols-2">
        <VerdictCard pattern={pattern} neighbours={neighbours} />
        <RipleyCard pattern={pattern} />
      </Panels>
    </div>
  );
}
