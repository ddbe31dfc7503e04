import { digitsBeside, formatQuantity } from "../../../../core/quantity/format.ts";
import { useJob, type TaskJob } from "../../../jobs/use-job.ts";
import { useWhenFresh } from "../../../jobs/use-when-fresh.ts";
import { Card } from "../../../panels/card.tsx";
import { DerivationButton } from "../../../panels/derivation/derivation-button.tsx";
import { changeScenario, useScenario } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/layout.tsx";
import { Failure, Warnings } from "../../../ui/notice.tsx";
import { Readout } from "../../../ui/readout.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { describeMargin, VerdictFigures } from "./verdict-figures.tsx";

/** P_D at the chosen false-alarm rate, and the suppression that brings it up to the requirement. */
function DetectionColumn() {
  const scenario = useScenario();
  const detection = useJob("detection", scenario);
  const remedy = useJob("suppressionForPd", scenario);
  const pd = detection.value?.pd;
  const isMet = typeof pd === "number" && pd >= scenario.requiredPdc;
  const needed = remedy.value?.suppressionDb ?? null;
  // Rounded up, so that the value applied is enough.
  const enoughDb = needed === null || isMet ? null : Math.ceil(10 * needed) / 10;
  const required = formatQuantity(scenario.requiredPdc, "number", 6);
  const suppress = useWhenFresh({ stale: remedy.stale || detection.stale }, () => {
    if (enoughDb !== null) changeScenario({ clutterSuppressionDb: enoughDb });
  });

  function advice(): string {
    if (isMet) return `It reaches ${required} too.`;
    if (enoughDb === null) return remedy.value?.whyNot ?? "";
    return `It reaches ${required} with ${formatQuantity(enoughDb, "dB", 4)} of clutter suppression.`;
  }

  return (
    <div className="flex flex-col gap-1 border-line max-md:border-t max-md:pt-4 md:border-l md:pl-6">
      <h2 className="font-semibold">
        <Subscripts>{`Detection P_D at a false-alarm rate of ${formatQuantity(scenario.falseAlarmRate, "number")}`}</Subscripts>
      </h2>
      <div className="flex flex-wrap items-center gap-x-4">
        <Readout
          result="pd"
          value={pd}
          unit="probability"
          digits={digitsBeside(pd, scenario.requiredPdc)}
          job={detection}
          className="text-4xl leading-[1.3] font-semibold tracking-tight"
        />
        {enoughDb !== null && (
          <Button small onClick={suppress}>
            Suppress by {formatQuantity(enoughDb, "dB", 4)}
          </Button>
        )}
      </div>
      <Caption data-stale={remedy.stale} aria-busy={remedy.busy} className="min-h-[2lh]">
        <Subscripts>
          {`This is not P_DC: here the threshold must also keep bright clutter from raising alarms. ${advice()}`}
        </Subscripts>
      </Caption>
      <Failure {...detection} />
      <Failure {...remedy} />
      <Warnings warnings={detection.value?.warnings} />
    </div>
  );
}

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
