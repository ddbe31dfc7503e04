import type { Scenario } from "../../../core/scenario/parameters.ts";
import type { Summary } from "../../../tasks/advice/summary.ts";
import type { JobState } from "../../jobs/use-job.ts";

export type SummaryJob = JobState<Scenario, Summary>;

/** The state of a job's numbers, which are final in its first report, while the rest goes on. */
export function numbersOf({ stale, error }: { stale: boolean; error: string | undefined }) {
  return { stale, busy: stale, error };
}
