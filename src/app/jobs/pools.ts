import { createPool, workerStopped, type Pool, type SpawnWorker } from "../../core/runner/pool.ts";
import { watchWorker } from "./liveness.ts";
import { noteRestart, withSecondTry } from "./recovery.ts";
import type { PageTasks } from "../../tasks/registry.ts";

/** Each solver holds a grid of its own, so more workers cost memory for little more speed. */
const MAX_SIMULATION_WORKERS = 6;

export const spawnTaskWorker: SpawnWorker = (onDeath) => {
  const worker = new Worker(new URL("../../../workers/tasks.ts", import.meta.url), {
    type: "module",
  });
  const terminate = watchWorker(worker, (reason) => {
    noteRestart(workerStopped(reason).message);
    onDeath(reason);
  });
  return { endpoint: worker, terminate };
};

const pool = createPool<PageTasks>(
  Math.min(navigator.hardwareConcurrency || 2, MAX_SIMULATION_WORKERS),
  spawnTaskWorker,
);

/** For Monte Carlo trials and wave runs. */
export const simulationPool: Pool<PageTasks> = {
  ...pool,
  run: (name, input, options) => withSecondTry(() => pool.run(name, input, options)),
};
