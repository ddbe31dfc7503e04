import type { Survey, SurveyWindow } from "../../../../core/survey/survey.ts";
import type { SitePatternRequest } from "../../../../tasks/site/pattern.ts";
import { scheduleJob } from "../../../jobs/policies.ts";
import { taskSpec } from "../../../jobs/task-policies.ts";
import { useJob, type TaskJob } from "../../../jobs/use-job.ts";
import { useSeed } from "../../../state/document-store.ts";

export type PatternJob = TaskJob<"pointPattern">;

const PATTERN = scheduleJob(taskSpec("pointPattern"));

let latest: SitePatternRequest | undefined;

/** Equal requests are one object, since a job compares its inputs by identity. */
function interned(request: SitePatternRequest): SitePatternRequest {
  const sameWindow = latest?.window.every((edge, side) => edge === request.window[side]);
  if (latest?.survey !== request.survey || latest.seed !== request.seed || !sameWindow)
    latest = request;
  return latest;
}

/** The survey's pattern. Every caller shares one job, so it is computed once. */
export function usePattern(survey: Survey, window: SurveyWindow): PatternJob {
  return useJob(PATTERN, interned({ survey, window, seed: useSeed() }));
}
