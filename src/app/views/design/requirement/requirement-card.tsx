import { formatQuantity } from "../../../../core/quantity/format.ts";
import { DEFAULT_TRIALS } from "../../../../core/studies/coverage/simulate.ts";
import { useJob, type TaskJob } from "../../../jobs/use-job.ts";
import { useWhenFresh } from "../../../jobs/use-when-fresh.ts";
import { Card } from "../../../panels/card.tsx";
import { DerivationButton } from "../../../panels/derivation/derivation-button.tsx";
import { MonteCarlo } from "../../../panels/monte-carlo.tsx";
import { verdictOn, type VerdictJobs } from "../../../panels/verdict-chips.tsx";
import { changeScenario, useScenario } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/layout.tsx";
import { Failure, Warnings } from "../../../ui/notice.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { useReach } from "./use-reach.ts";
import { warningsOf } from "./use-verdict.ts";
import { Headline, KeyFigures, Reasons } from "./verdict-figures.tsx";
import { describeDetection, questionOf } from "./wording.ts";

/** Applies the suppression that brings P_D up to what is wanted of it. */
function SuppressButton({ detection }: { detection: TaskJob<"detection"> }) {
  const remedy = useJob("suppressionForPd", { ...useScenario(), metric: "pd" });
  const needed = remedy.value?.suppressionDb ?? null;
  // Rounded up, so that the value applied is enough.
  const enoughDb = needed === null ? null : Math.ceil(10 * needed) / 10;
  const suppress = useWhenFresh({ stale: remedy.stale || detection.stale }, () => {
    if (enoughDb !== null) changeScenario({ clutterSuppressionDb: enoughDb });
  });
  return (
    <span aria-busy={remedy.busy} data-stale={remedy.stale} className="empty:hidden">
      {enoughDb !== null && (
        <Button small onClick={suppress}>
          Suppress by {formatQuantity(enoughDb, "dB", 4)}
        </Button>
      )}
      <Failure {...remedy} />
    </span>
  );
}

/** What P_D says while P_DC is the requirement, and the switch to it. */
function DetectionOffer(jobs: VerdictJobs) {
  const { value, answered, stale } = jobs.detection;
  const found = value && { value: value.pd, actualFalseAlarmRate: value.actualFalseAlarmRate };
  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-2 rounded-lg bg-sunken px-3 py-2">
      <Caption data-stale={stale} className="min-h-lh grow basis-80 text-ink!">
        <Subscripts>{found && answered ? describeDetection(found, answered) : ""}</Subscripts>
      </Caption>
      <div className="flex gap-2 print:hidden">
        {verdictOn("pd", jobs) === "fails" && <SuppressButton detection={jobs.detection} />}
        <Button small look="primary" onClick={() => changeScenario({ metric: "pd" })}>
          <span>
            <Subscripts>Judge by P_D</Subscripts>
          </span>
        </Button>
      </div>
    </div>
  );
}

/** Whether the design meets its requirement, and the figures that the answer rests on. */
export function RequirementCard(jobs: VerdictJobs) {
  const scenario = useScenario();
  const margin = useJob("margin", scenario);
  const reach = useReach();

  return (
    <Card aria-label="The requirement" className="sm:px-5">
      <div className="grid gap-x-6 gap-y-4 md:grid-cols-2 xl:grid-cols-[7fr_5fr]">
        <div className="flex min-w-0 flex-col gap-1">
          <h2 className="font-semibold">
            <Subscripts>{questionOf(scenario)}</Subscripts>
          </h2>
          <Headline {...jobs} margin={margin} size="text-4xl" />
          <Caption data-stale={margin.stale} className="min-h-[2lh] grow">
            <Reasons {...jobs} margin={margin} />{" "}
            {scenario.metric === "pdc" && (
              <DerivationButton labelled of="pdc" name="Detection coverage" />
            )}
          </Caption>
          <MonteCarlo of={scenario.metric} trials={DEFAULT_TRIALS} />
        </div>
        <KeyFigures
          {...jobs}
          reach={reach}
          className="h-full grid-cols-2 content-between gap-x-4 gap-y-3 border-line text-xs max-md:border-t max-md:pt-4 md:border-l md:pl-6"
        />
      </div>
      {scenario.metric === "pdc" && <DetectionOffer {...jobs} />}
      <Failure {...jobs.coverage} />
      <Failure {...jobs.detection} />
      <Failure {...margin} />
      {warningsOf(jobs).map((warning) => (
        <Warnings key={warning.message} warnings={[warning]} />
      ))}
    </Card>
  );
}
