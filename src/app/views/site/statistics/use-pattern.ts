import { useEffect, useSyncExternalStore } from "react";
import type { PatternRequest, PointPattern } from "../../../../core/survey/statistics/pattern.ts";
import type { Survey, SurveyWindow } from "../../../../core/survey/survey.ts";
import { createJob } from "../../../jobs/job.ts";
import { simulationPool } from "../../../jobs/pools.ts";
import { settle } from "../../../jobs/settle.ts";
import type { JobState } from "../../../jobs/use-job.ts";
import { useSeed } from "../../../state/document-store.ts";

export type PatternJob = JobState<PatternRequest, PointPattern>;

const job = createJob<PatternRequest, PointPattern>({
  async run(request, { signal }) {
    await settle(signal);
    return simulationPool.run("pointPattern", request, { signal });
  },
});

let latest: PatternRequest | undefined;
let readers = 0;

function asksTheSame(one: PatternRequest | undefined, other: PatternRequest): boolean {
  if (one?.survey !== other.survey || one.seed !== other.seed) return false;
  return one.window.every((edge, side) => edge === other.window[side]);
}

/** The first reader to want a pattern starts it, and the last to leave cancels it. */
function read(request: PatternRequest): () => void {
  const isNew = !asksTheSame(latest, request);
  if (isNew || !latest) latest = request;
  if (isNew || readers === 0) job.request(latest);
  readers++;
  return () => {
    readers--;
    if (readers === 0) job.cancel();
  };
}

/** The survey's pattern. Every caller shares one job, so it is computed once. */
export function usePattern(survey: Survey, window: SurveyWindow): PatternJob {
  const seed = useSeed();
  const answer = useSyncExternalStore(job.subscribe, job.answer);
  const [x0, y0, x1, y1] = window;
  useEffect(() => read({ survey, window: [x0, y0, x1, y1], seed }), [survey, x0, y0, x1, y1, seed]);

  const stale = !asksTheSame(answer.input, { survey, window, seed });
  return {
    value: answer.value,
    answered: answer.input,
    stale,
    busy: stale || !answer.finished,
    error: stale ? undefined : answer.error,
    retry: job.retry,
  };
}
