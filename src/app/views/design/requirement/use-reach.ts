import type { Scenario } from "../../../../core/scenario/parameters.ts";
import { scheduleJob } from "../../../jobs/policies.ts";
import { taskSpec } from "../../../jobs/task-policies.ts";
import { useJob, type TaskJob } from "../../../jobs/use-job.ts";
import { useScenario } from "../../../state/document-store.ts";

/** One search serves the verdict and the range chart. */
const REACH = scheduleJob(taskSpec("reach"));

/** The answer does not depend on where the target stands, so moving it starts no search. */
export function atAnyRange(scenario: Scenario): Scenario {
  return { ...scenario, targetRangeM: scenario.farFieldM };
}

export function useReach(): TaskJob<"reach"> {
  return useJob(REACH, atAnyRange(useScenario()));
}
