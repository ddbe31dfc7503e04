import { proxy, wrap, type Endpoint, type Remote } from "comlink";
import { ClutterscopeError } from "../errors.ts";
import type { Runner, RunOptions } from "./runner.ts";
import type { Call, Reply, TaskHost } from "./task-host.ts";

/** Spawns a worker that exposes a task host. It calls `onDeath` if the worker fails. */
export type SpawnWorker = (onDeath: (reason: string) => void) => {
  endpoint: Endpoint;
  terminate: () => void;
};

export interface Pool<Tasks> extends Runner<Tasks> {
  /** Makes long tasks rest between slices, to leave the cores to something more urgent. */
  restBetweenSlices(milliseconds: number): void;
  /** Terminates every worker. A later task spawns a new one. */
  close(): void;
}

interface Job {
  fail: (error: Error) => void;
  onProgress?: (progress: never) => void;
}

interface PoolWorker {
  host: Remote<TaskHost>;
  jobs: Map<number, Job>;
  started: Promise<void>;
  terminate: () => void;
  /** It finishes the jobs that it has, and takes no more. */
  retired?: boolean;
  /** The calls that will go in its next message. */
  batch?: { calls: Call[]; replies: Promise<Reply[]> };
}

/** A worker that takes longer to acknowledge a cancellation is stuck in one long step. */
const CANCEL_TIMEOUT_MS = 500;

/** Rejects the jobs on a stuck worker, which then run again on another. */
const MOVED = new Error("The job was moved.");

export function workerStopped(reason: string): ClutterscopeError {
  return new ClutterscopeError("worker-failed", `A worker stopped: ${reason}`);
}

/**
 * Up to `width` workers, each spawned when first needed and replaced after a failure. If `batched`,
 * the tasks that start in one turn share one message each way, so they all finish together.
 */
export function createPool<Tasks>(
  width: number,
  spawn: SpawnWorker,
  { batched = false } = {},
): Pool<Tasks> {
  const workers = new Set<PoolWorker>();
  let lastId = 0;

  function remove(worker: PoolWorker, error: Error): void {
    workers.delete(worker);
    worker.terminate();
    for (const job of worker.jobs.values()) job.fail(error);
  }

  async function cancel(worker: PoolWorker, id: number): Promise<void> {
    const acknowledged = worker.host.cancel(id);
    await worker.started;
    const timeout = setTimeout(() => {
      // Keep the worker while an older job is running on it: the long step may be that job's.
      const hasOlderWork = [...worker.jobs.keys()].some((other) => other < id);
      if (!hasOlderWork) remove(worker, MOVED);
    }, CANCEL_TIMEOUT_MS);
    await acknowledged;
    clearTimeout(timeout);
  }

  function spawnWorker(): PoolWorker {
    const { endpoint, terminate } = spawn((reason) => remove(worker, workerStopped(reason)));
    const host = wrap<TaskHost>(endpoint);
    const jobs = new Map<number, Job>();
    const started = host.listen(
      proxy((id, progress) => jobs.get(id)?.onProgress?.(progress as never)),
    );
    const worker: PoolWorker = { host, jobs, started, terminate };
    workers.add(worker);
    return worker;
  }

  function leastBusy(): PoolWorker {
    const serving = [...workers].filter(({ retired }) => !retired);
    const [best] = serving.sort((a, b) => a.jobs.size - b.jobs.size);
    return best && (best.jobs.size === 0 || serving.length >= width) ? best : spawnWorker();
  }

  async function send(worker: PoolWorker, call: Call): Promise<Reply> {
    if (!batched) return (await worker.host.run([call]))[0]!;
    if (!worker.batch) {
      const calls: Call[] = [];
      const replies = Promise.resolve().then(() => {
        worker.batch = undefined;
        return worker.host.run(calls);
      });
      worker.batch = { calls, replies };
    }
    const index = worker.batch.calls.push(call) - 1;
    return (await worker.batch.replies)[index]!;
  }

  async function run(
    name: string,
    input: unknown,
    options: RunOptions<never> = {},
  ): Promise<unknown> {
    const { signal, onProgress } = options;
    signal?.throwIfAborted();
    const worker = leastBusy();
    const { jobs } = worker;
    const id = ++lastId;
    const abort = () => {
      void cancel(worker, id);
      jobs.get(id)?.fail(signal?.reason as Error);
    };
    signal?.addEventListener("abort", abort);
    try {
      return await new Promise((resolve, fail) => {
        jobs.set(id, { fail, onProgress });
        send(worker, { id, name, input, wantsProgress: onProgress !== undefined }).then((reply) => {
          if (reply.ok) resolve(reply.output);
          else fail(new ClutterscopeError(reply.code, reply.message, reply.key));
          // A worker remembers a script that failed to load, so only a new one can fetch it again.
          if (!reply.ok && reply.code === "worker-failed" && jobs.has(id)) worker.retired = true;
        }, fail);
      });
    } catch (error) {
      if (error !== MOVED) throw error;
    } finally {
      jobs.delete(id);
      signal?.removeEventListener("abort", abort);
      if (worker.retired && jobs.size === 0) remove(worker, workerStopped("it was retired."));
    }
    return run(name, input, options);
  }

  function restBetweenSlices(milliseconds: number): void {
    for (const { host } of workers) void host.restBetweenSlices(milliseconds);
  }

  function close(): void {
    for (const worker of workers) remove(worker, workerStopped("its pool was closed."));
  }

  return { width, run: run as Runner<Tasks>["run"], restBetweenSlices, close };
}
