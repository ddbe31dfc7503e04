import type { Scenario } from "../../core/scenario/parameters.ts";
import type { Coverage } from "../../core/studies/coverage/checked-coverage.ts";
import { coverageCost } from "../../core/studies/coverage/cost.ts";
import type { JobState } from "./use-job.ts";
import { useTask } from "./use-task.ts";

/** A scenario's P_DC, as soon as its model allows. A null scenario pauses the job. */
export function useCoverage(scenario: Scenario | null): JobState<Scenario, Coverage> {
  return useTask("coverage", scenario, scenario === null || coverageCost(scenario) === "quick");
}
