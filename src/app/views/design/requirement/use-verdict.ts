import type { Warning } from "../../../../core/errors.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import { useJob } from "../../../jobs/use-job.ts";
import type { VerdictJobs } from "../../../panels/verdict-chips.tsx";

export function useVerdictJobs(scenario: Scenario): VerdictJobs {
  return { coverage: useJob("coverage", scenario), detection: useJob("detection", scenario) };
}

/** The chosen metric's value, and the job that it comes from. */
export function metricOf({ metric }: Scenario, { coverage, detection }: VerdictJobs) {
  return metric === "pd"
    ? { job: detection, value: detection.value?.pd }
    : { job: coverage, value: coverage.value?.pdc };
}

/** Both jobs' warnings, each once. */
export function warningsOf({ coverage, detection }: VerdictJobs): Warning[] {
  const found = [...(coverage.value?.warnings ?? []), ...(detection.value?.warnings ?? [])];
  return [...new Map(found.map((warning) => [warning.message, warning])).values()];
}
