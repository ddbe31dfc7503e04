import { createPool, workerStopped, type SpawnWorker } from "../../core/runner/pool.ts";
import type { Runner } from "../../core/runner/runner.ts";
import type { PageTasks } from "../../tasks/registry.ts";
import { useGesture } from "../state/gesture-store.ts";
import { watchWorker } from "./liveness.ts";
import { noteRestart, withSecondTry } from "./recovery.ts";

/** Each solver holds a grid of its own, so more workers cost memory for little more speed. */
const MAX_SIMULATION_WORKERS = 6;

const spawnTaskWorker: SpawnWorker = (onDeath) => {
  const worker = new Worker(new URL("../../../workers/tasks.ts", import.meta.url), {
    type: "module",
  });
  const terminate = watchWorker(worker, (reason) => {
    noteRestart(workerStopped(reason).message);
    onDeath(reason);
  });
  return { endpoint: worker, terminate };
};

export type PageRunner = Runner<PageTasks>;

const width = Math.min(navigator.hardwareConcurrency || 2, MAX_SIMULATION_WORKERS);
const simulationPool = createPool<PageTasks>(width, spawnTaskWorker);
const formulaPool = createPool<PageTasks>(1, spawnTaskWorker, { batched: true });

/** For Monte Carlo trials, wave runs and whatever else would hold up the formulas. */
export const simulations: PageRunner = {
  width,
  run: (name, input, options) => withSecondTry(() => simulationPool.run(name, input, options)),
};

/**
 * Quick tasks have a worker of their own, so they never queue behind a simulation. They run to the
 * end with no progress, and are batched, so the page redraws once for a slider step.
 */
export const formulas: PageRunner = {
  width: 1,
  run: (name, input) => withSecondTry(() => formulaPool.run(name, input)),
};

/** Three times a slice: a simulation goes on at a quarter of its speed. */
const REST_MS = 24;

/** After a release the charts' axes refit, one at a time. */
const REFIT_MS = 400;

/** Simulations fill every core, so they slow down while a drag needs the cores for its frames. */
export function startGivingWayToDrags(): void {
  let resuming: ReturnType<typeof setTimeout> | undefined;
  useGesture.subscribe(({ dragging }) => {
    clearTimeout(resuming);
    if (dragging) simulationPool.restBetweenSlices(REST_MS);
    else resuming = setTimeout(() => simulationPool.restBetweenSlices(0), REFIT_MS);
  });
}
