import { useMemo } from "react";
import type { TaskInput } from "../../../../tasks/registry.ts";
import type { NeighbourStatistics } from "../../../../core/survey/statistics/neighbours.ts";
import type { Survey, SurveyWindow } from "../../../../core/survey/survey.ts";
import type { Work } from "../../../jobs/job.ts";
import { simulationPool } from "../../../jobs/pools.ts";
import { useJob, type JobState } from "../../../jobs/use-job.ts";

type Request = TaskInput<"neighbourStatistics">;
export type NeighbourJob = JobState<Request, NeighbourStatistics>;

/** It cannot be interrupted, and on a large survey it would hold up the formulas' worker. */
const NEIGHBOURS: Work<Request, NeighbourStatistics> = {
  run: (request) => simulationPool.run("neighbourStatistics", request),
  quick: true,
};

export function useNeighbours(survey: Survey, [x0, y0, x1, y1]: SurveyWindow): NeighbourJob {
  const request = useMemo(
    (): Request => ({ survey, window: [x0, y0, x1, y1] }),
    [survey, x0, y0, x1, y1],
  );
  return useJob(NEIGHBOURS, request);
}
