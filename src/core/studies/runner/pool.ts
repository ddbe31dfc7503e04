import { proxy, wrap, type Endpoint, type Remote } from "comlink";
import { ClutterscopeError } from "../../errors.ts";
import type { Runner, RunOptions, TaskName } from "./runner.ts";
import type { TaskHost } from "./task-host.ts";

/** Starts a worker that exposes a task host. It calls `onDeath` if the worker fails. */
export type SpawnWorker = (onDeath: (reason: string) => void) => {
  endpoint: Endpoint;
  terminate: () => void;
};

export interface Pool extends Runner {
  /** Makes long tasks rest between slices, to leave the cores to something more urgent. */
  restBetweenSlices(milliseconds: number): void;
  /** Ends every worker. A later task starts a new one. */
  close(): void;
}

interface Job {
  fail: (error: Error) => void;
  onProgress?: (progress: never) => void;
}

interface Member {
  host: Remote<TaskHost>;
  jobs: Map<number, Job>;
  started: Promise<void>;
  terminate: () => void;
  /** It finishes the jobs that it has, and takes no more. */
  retired?: boolean;
}

/** A worker that takes longer to hear a cancellation is stuck in one long step of unwanted work. */
const HEAR_WITHIN_MS = 500;

/** Ends the jobs that waited behind such a step, which then go to another worker. */
const MOVED = new Error("The job was moved.");

export function workerStopped(reason: string): ClutterscopeError {
  return new ClutterscopeError("worker-failed", `A worker stopped: ${reason}`);
}

/** Up to `width` workers, each started when first needed and replaced after a failure. */
export function createPool(width: number, spawn: SpawnWorker): Pool {
  const members = new Set<Member>();
  let lastId = 0;

  function dismiss(member: Member, error: Error): void {
    members.delete(member);
    member.terminate();
    for (const job of member.jobs.values()) job.fail(error);
  }

  async function cancel(member: Member, id: number): Promise<void> {
    const heard = member.host.cancel(id);
    await member.started;
    const deaf = setTimeout(() => {
      // An older job that is still wanted has too much to lose, and the long step may be its own.
      const hasOlderWork = [...member.jobs.keys()].some((other) => other < id);
      if (!hasOlderWork) dismiss(member, MOVED);
    }, HEAR_WITHIN_MS);
    await heard;
    clearTimeout(deaf);
  }

  function recruit(): Member {
    const { endpoint, terminate } = spawn((reason) => dismiss(member, workerStopped(reason)));
    const host = wrap<TaskHost>(endpoint);
    const jobs = new Map<number, Job>();
    const started = host.listen(
      proxy((id, progress) => jobs.get(id)?.onProgress?.(progress as never)),
    );
    const member: Member = { host, jobs, started, terminate };
    members.add(member);
    return member;
  }

  function leastBusy(): Member {
    const serving = [...members].filter(({ retired }) => !retired);
    const [best] = serving.sort((a, b) => a.jobs.size - b.jobs.size);
    return best && (best.jobs.size === 0 || serving.length >= width) ? best : recruit();
  }

  async function run(
    name: TaskName,
    input: unknown,
    options: RunOptions<never> = {},
  ): Promise<unknown> {
    const { signal, onProgress } = options;
    signal?.throwIfAborted();
    const member = leastBusy();
    const { host, jobs } = member;
    const id = ++lastId;
    const abort = () => {
      void cancel(member, id);
      jobs.get(id)?.fail(signal?.reason as Error);
    };
    signal?.addEventListener("abort", abort);
    try {
      return await new Promise((resolve, fail) => {
        jobs.set(id, { fail, onProgress });
        host.run(id, name, input, onProgress !== undefined).then((reply) => {
          if (reply.ok) resolve(reply.output);
          else fail(new ClutterscopeError(reply.code, reply.message, reply.key));
          // A worker remembers a script that failed to load, so only a new one can fetch it again.
          if (!reply.ok && reply.code === "worker-failed" && jobs.has(id)) member.retired = true;
        }, fail);
      });
    } catch (error) {
      if (error !== MOVED) throw error;
    } finally {
      jobs.delete(id);
      signal?.removeEventListener("abort", abort);
      if (member.retired && jobs.size === 0) dismiss(member, workerStopped("it was retired."));
    }
    return run(name, input, options);
  }

  function restBetweenSlices(milliseconds: number): void {
    for (const { host } of members) void host.restBetweenSlices(milliseconds);
  }

  function close(): void {
    for (const member of members) dismiss(member, workerStopped("its pool was closed."));
  }

  return { width, run: run as Runner["run"], restBetweenSlices, close };
}
