import nodeEndpoint from "comlink/dist/esm/node-adapter";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { createPool, type SpawnWorker } from "../core/runner/pool.ts";
import type { Runner } from "../core/runner/runner.ts";
import type { StudyTasks } from "../core/studies/tasks.ts";

const spawnThread: SpawnWorker = (onDeath) => {
  // The build puts the thread's entry beside every chunk of the command.
  const worker = new Worker(join(import.meta.dirname, "thread.js"));
  worker.on("error", (error) => onDeath(error.message));
  worker.on("exit", (code) => onDeath(`it ended with code ${code}.`));
  return { endpoint: nodeEndpoint(worker), terminate: () => void worker.terminate() };
};

/** Lends some work a thread on each core. A thread starts only if the work gives it a task. */
export async function withThreads<Result>(
  work: (runner: Runner<StudyTasks>) => Promise<Result>,
): Promise<Result> {
  const pool = createPool<StudyTasks>(availableParallelism(), spawnThread);
  try {
    return await work(pool);
  } finally {
    pool.close();
  }
}
