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
  terminate: () => void;
  /** It finishes the jobs that it has, and takes no more. */
  retired?: boolean;
}

/** Up to `width` workers, each started when first needed and replaced after a failure. */
export function createPool(width: number, spawn: SpawnWorker): Pool {
  const members = new Set<Member>();
  let lastId = 0;

  function dismiss(member: Member, reason: string): void {
    members.delete(member);
    member.terminate();
    const error = new ClutterscopeError("worker-failed", `A worker stopped: ${reason}`);
    for (const job of member.jobs.values()) job.fail(error);
  }

  function recruit(): Member {
    const { endpoint, terminate } = spawn((reason) => dismiss(member, reason));
    const member: Member = { host: wrap<TaskHost>(endpoint), jobs: new Map(), terminate };
    members.add(member);
    void member.host.listen(
      proxy((id, progress) => member.jobs.get(id)?.onProgress?.(progress as never)),
    );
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
    { signal, onProgress }: RunOptions<never> = {},
  ) {
    signal?.throwIfAborted();
    const member = leastBusy();
    const { host, jobs } = member;
    const id = ++lastId;
    const abort = () => {
      void host.cancel(id);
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
    } finally {
      jobs.delete(id);
      signal?.removeEventListener("abort", abort);
      if (member.retired && jobs.size === 0) dismiss(member, "it was retired.");
    }
  }

  function restBetweenSlices(milliseconds: number): void {
    for (const { host } of members) void host.restBetweenSlices(milliseconds);
  }

  function close(): void {
    for (const member of members) dismiss(member, "its pool was closed.");
  }

  return { width, run: run as Runner["run"], restBetweenSlices, close };
}
