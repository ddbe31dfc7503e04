import { useEffect, useState, useSyncExternalStore } from "react";
import { shallow, useShallow } from "zustand/shallow";
import type { TaskInput, TaskOutput } from "../../tasks/registry.ts";
import { scheduleJob, type JobSpec } from "./policies.ts";
import { listFailure, retryFailedJobs } from "./recovery.ts";
import { useReportStatus } from "./status.ts";
import { taskSpec, type JobName } from "./task-policies.ts";

export interface JobState<Input, Output> {
  /** The latest answer, whole or partial. It may be stale. */
  value: Output | undefined;
  /** The input that `value` was computed from. */
  answered: Input | undefined;
  /** Whether `value` belongs to an older input. Dim it with `data-stale`. */
  stale: boolean;
  /** Whether work is under way. */
  busy: boolean;
  error: string | undefined;
  retry: () => void;
}

export type TaskJob<Name extends JobName> = JobState<TaskInput<Name>, TaskOutput<Name>>;

/** A job of the caller's own, or one from `scheduleJob` that several read with the same input. */
type Source<Input, Output> = JobSpec<Input, Output> | ReturnType<typeof scheduleJob<Input, Output>>;

/**
 * Keeps an answer in step with an input, whose fields are compared by identity. The task's name or the
 * spec is read once. A null input pauses the job and keeps its last answer.
 */
export function useJob<Name extends JobName>(
  name: Name,
  input: TaskInput<Name> | null,
): TaskJob<Name>;
export function useJob<Input, Output>(
  source: Source<Input, Output>,
  input: Input | null,
): JobState<Input, Output>;
export function useJob(source: unknown, given: unknown): JobState<unknown, unknown> {
  const input = useShallow((next: unknown) => next)(given);
  const [job] = useState(() => {
    const spec = typeof source === "string" ? taskSpec(source as JobName) : source;
    const chosen = spec as Source<unknown, unknown>;
    return "retain" in chosen ? chosen : scheduleJob(chosen);
  });
  const answer = useSyncExternalStore(job.subscribe, job.answer);

  const paused = input === null;
  useEffect(() => (paused ? undefined : job.retain()), [job, paused]);
  useEffect(() => {
    if (input !== null) job.request(input);
  }, [job, input]);

  const stale = !shallow(answer.input, input);
  const busy = !paused && (stale || !answer.finished);
  const error = stale ? undefined : answer.error;
  const loss = answer.lostWorker ? error : undefined;
  useEffect(() => (loss === undefined ? undefined : listFailure(job.retry, loss)), [job, loss]);
  useReportStatus({ busy, failed: error !== undefined });

  const retry = loss === undefined ? job.retry : retryFailedJobs;
  return { value: answer.value, answered: answer.input, stale, busy, error, retry };
}
