import { formatQuantity } from "../../../../core/quantity/format.ts";
import { DerivationButton } from "../../../panels/derivation/derivation-button.tsx";
import { useJob, type TaskJob } from "../../../jobs/use-job.ts";
import { useScenario } from "../../../state/document-store.ts";
import { Caption } from "../../../ui/caption.tsx";
import { Card } from "../../../panels/card.tsx";
import { Failure, Warnings } from "../../../ui/notice.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { DetectionColumn } from "./detection-column.tsx";
import { VerdictFigures } from "./verdict-figures.tsx";
import { describeMargin } from "./verdict.ts";

const detectionColumn = <DetectionColumn />;

/** Whether the design meets its requirement, with P_D beside it so that neither passes for the other. */
export function RequirementCard({ coverage }: { coverage: TaskJob<"coverage"> }) {
  const scenario = useScenario();
  const margin = useJob("margin", scenario);
  const required = formatQuantity(scenario.requiredPdc, "number", 6);
  const range = formatQuantity(scenario.targetRangeM, "m");

  return (
    <Card aria-label="The requirement" className="sm:px-5">
      <div className="grid gap-x-9 gap-y-4 md:grid-cols-2">
        <div className="flex flex-col gap-1">
          <h2 className="font-semibold">
            <Subscripts>{`Is the coverage P_DC ≥ ${required} at ${range}?`}</Subscripts>
          </h2>
          <div className="flex flex-wrap items-center gap-x-4">
            <VerdictFigures coverage={coverage} margin={margin} size="text-4xl" />
          </div>
          <Caption data-stale={margin.stale} className="min-h-[2lh]">
            {margin.value && margin.answered && describeMargin(margin.value, margin.answered)}
            {coverage.value?.method === "simulated" &&
              " This model has no formula, so it is simulated."}{" "}
            <DerivationButton labelled of="pdc" name="Detection coverage" />
          </Caption>
        </div>
        {detectionColumn}
      </div>
      <Failure {...coverage} />
      <Failure {...margin} />
      <Warnings warnings={coverage.value?.warnings} />
    </Card>
  );
}
