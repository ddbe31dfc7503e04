import { useEffect, useState, useSyncExternalStore } from "react";
import type { TaskInput, TaskName, TaskOutput } from "../../tasks/registry.ts";
import { createJob, type Work } from "./job.ts";
import { listFailure, retryFailedJobs } from "./recovery.ts";
import { runFormula } from "./run-formula.ts";

export interface JobState<Input, Output> {
  /** The latest answer, whole or partial. It may be stale. */
  value: Output | undefined;
  /** The input that `value` was computed from. */
  answered: Input | undefined;
  /** Whether `value` belongs to an older input. Dim it with `data-stale`. */
  stale: boolean;
  /** Whether work is under way. Say so with `aria-busy`. */
  busy: boolean;
  error: string | undefined;
  retry: () => void;
}

/**
 * Keeps an answer in step with an input, which is compared by identity. `work` is read once.
 * A null input pauses the job and keeps its last answer.
 */
export function useJob<Input, Output>(
  work: Work<Input, Output>,
  input: Input | null,
): JobState<Input, Output> {
  const [job] = useState(() => createJob(work));
  const answer = useSyncExternalStore(job.subscribe, job.answer);

  useEffect(() => {
    if (input === null) job.cancel();
    else job.request(input);
  }, [job, input]);
  useEffect(() => job.cancel, [job]);

  const stale = answer.input !== input;
  const error = stale ? undefined : answer.error;
  const loss = answer.lostWorker ? error : undefined;
  useEffect(() => (loss === undefined ? undefined : listFailure(job.retry, loss)), [job, loss]);

  return {
    value: answer.value,
    answered: answer.input,
    stale,
    busy: input !== null && (stale || !answer.finished),
    error,
    retry: loss === undefined ? job.retry : retryFailedJobs,
  };
}

/** A job of one quick task, on the formulas' own worker. */
export function useFormula<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name> | null,
): JobState<TaskInput<Name>, TaskOutput<Name>> {
  const run = (request: TaskInput<Name>) => runFormula(name, request);
  return useJob({ run, quick: true }, input);
}
