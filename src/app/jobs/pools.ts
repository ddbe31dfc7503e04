import { createPool, type SpawnWorker } from "../../core/studies/runner/pool.ts";

/** Each solver holds a grid of its own, so more workers cost memory for little more speed. */
const MOST_SIMULATION_WORKERS = 6;

const spawn: SpawnWorker = (onDeath) => {
  const worker = new Worker(new URL("../../../workers/tasks.ts", import.meta.url), {
    type: "module",
  });
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    onDeath(event.message || "its script did not load.");
  });
  return { endpoint: worker, terminate: () => worker.terminate() };
};

/** For Monte Carlo trials and wave runs. */
export const simulationPool = createPool(
  Math.min(navigator.hardwareConcurrency || 2, MOST_SIMULATION_WORKERS),
  spawn,
);
