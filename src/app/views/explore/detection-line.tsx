import { formatNumber } from "../../../core/quantity/format.ts";
import type { Scenario } from "../../../core/scenario/parameters.ts";
import { verdictOf, type Verdict } from "../../../core/scenario/requirement.ts";
import { useJob } from "../../jobs/use-job.ts";
import { changeSettings, showView, useSetting } from "../../state/document-store.ts";
import { Button } from "../../ui/button.tsx";
import { Failure } from "../../ui/notice.tsx";
import { Readout } from "../../ui/readout.tsx";
import { Subscripts } from "../../ui/subscripts.tsx";

const VERDICTS: Record<Verdict, (required: string) => string> = {
  passes: (required) => `which meets the required ${required}.`,
  fails: (required) => `short of the required ${required}.`,
  "false-alarms": (required) => `which reaches ${required}, but with too many false alarms.`,
  unknown: (required) => `so it is not known to meet the required ${required}.`,
};

const plot = () => changeSettings({ "explore.y": "pd", "explore.axes": [] });

/** Explore is about P_DC. Where the requirement is on P_D, this keeps that in sight. */
export function DetectionLine({ scenario }: { scenario: Scenario }) {
  const job = useJob("detection", scenario);
  const isPlotted = useSetting("explore.y") === "pd";
  const { value: found, answered } = job;
  const verdict = found && answered && verdictOf(answered, { ...found, value: found.pd });

  return (
    <div className="flex flex-wrap items-center gap-x-2 gap-y-1.5 rounded-lg bg-sunken px-3 py-2 text-[13px]">
      <p className="grow basis-72">
        <Subscripts>Your requirement is on P_D. It is</Subscripts>{" "}
        <Readout
          result="pd"
          value={found?.pd}
          unit="probability"
          job={job}
          className="font-semibold"
        />
        {verdict && (
          <span data-stale={job.stale}>
            , {VERDICTS[verdict](formatNumber(answered.requiredPd, 6))}
          </span>
        )}
      </p>
      {!isPlotted && (
        <Button small onClick={plot}>
          Plot it
        </Button>
      )}
      <Button small onClick={() => showView("design")}>
        Open Design
      </Button>
      <Failure {...job} />
    </div>
  );
}
