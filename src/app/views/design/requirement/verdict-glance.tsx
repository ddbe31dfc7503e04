import { digitsBeside } from "../../../../core/quantity/format.ts";
import { requirementOf } from "../../../../core/scenario/requirement.ts";
import { RESULTS } from "../../../../core/scenario/results.ts";
import { VerdictChips, type VerdictJobs } from "../../../panels/verdict-chips.tsx";
import { useScenario } from "../../../state/document-store.ts";
import { Readout } from "../../../ui/readout.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { metricOf } from "./use-verdict.ts";

/** The verdict in the room of one line, for a phone's sheet or an embedded figure. */
export function VerdictGlance(jobs: VerdictJobs) {
  const scenario = useScenario();
  const { key, required } = requirementOf(scenario);
  const { job, value } = metricOf(scenario, jobs);
  return (
    <div className="flex items-center gap-2.5">
      <p className="flex flex-col leading-tight">
        <span className="text-xs font-medium whitespace-nowrap text-muted">
          <Subscripts>{RESULTS[key].symbol}</Subscripts>
          {job.value?.method === "simulated" && ", simulated"}
        </span>
        <Readout
          value={value}
          unit="probability"
          digits={digitsBeside(value, required)}
          job={job}
          className="text-xl font-semibold tracking-tight text-accent"
        />
      </p>
      <div className="flex flex-col items-start gap-0.5 leading-none">
        <VerdictChips small metric={key} {...jobs} />
      </div>
    </div>
  );
}
