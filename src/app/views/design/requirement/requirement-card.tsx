import { clsx } from "clsx";
import { CircleCheck, CircleHelp, CircleX } from "lucide-react";
import { formatQuantity } from "../../../../core/scenario/format.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import type { Coverage } from "../../../../core/studies/formulas/checked-coverage.ts";
import { coverageCost } from "../../../../core/studies/formulas/cost.ts";
import { WorkingButton } from "../../../figures/working/working-button.tsx";
import type { JobState } from "../../../jobs/use-job.ts";
import { useTask } from "../../../jobs/use-task.ts";
import { useScenario } from "../../../state/document-store.ts";
import { Caption } from "../../../ui/caption.tsx";
import { Card } from "../../../ui/card.tsx";
import { Failure, Warnings } from "../../../ui/notice.tsx";
import { Readout } from "../../../ui/readout.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { DetectionColumn } from "./detection-column.tsx";
import { describeMargin, verdictOf } from "./verdict.ts";

const VERDICTS = {
  pass: { Icon: CircleCheck, text: "Passes", look: "bg-target/12 text-target" },
  fail: { Icon: CircleX, text: "Fails", look: "bg-error-soft text-error" },
  unknown: { Icon: CircleHelp, text: "Unknown", look: "bg-sunken text-muted" },
};

const detectionColumn = <DetectionColumn />;

export function VerdictBadge({ coverage }: { coverage: JobState<Scenario, Coverage> }) {
  if (!coverage.value || !coverage.answered) return null;
  const verdict = verdictOf(coverage.value.pdc, coverage.answered);
  const { Icon, text, look } = VERDICTS[verdict];
  return (
    <span
      data-verdict={verdict}
      data-stale={coverage.stale}
      className={clsx(
        "flex h-8 items-center gap-1.5 rounded-full pr-3.5 pl-2.5 font-semibold",
        look,
      )}
    >
      <Icon aria-hidden size={17} />
      {text}
    </span>
  );
}

/** Whether the design meets its requirement, with P_D beside it so that neither passes for the other. */
export function RequirementCard({ coverage }: { coverage: JobState<Scenario, Coverage> }) {
  const scenario = useScenario();
  const margin = useTask("margin", scenario, coverageCost(scenario) === "quick");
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
            <Readout
              result="pdc"
              value={coverage.value?.pdc}
              unit="probability"
              job={coverage}
              className="text-4xl leading-[1.3] font-semibold tracking-tight text-accent"
            />
            <VerdictBadge coverage={coverage} />
            <p className="text-[13px] text-muted">
              Margin{" "}
              <Readout
                result="marginDb"
                value={margin.value?.marginDb}
                unit="dB"
                job={margin}
                className="font-semibold text-ink"
              />
            </p>
          </div>
          <Caption data-stale={margin.stale} className="min-h-[2lh]">
            {margin.value && margin.answered && describeMargin(margin.value, margin.answered)}
            {coverage.value?.method === "simulated" &&
              " This model has no formula, so it is simulated."}{" "}
            <WorkingButton labelled of="pdc" name="Detection coverage" />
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
