import { createPool } from "../../../src/core/runner/pool.ts";

const pools = new Map();

function spawn() {
  const worker = new Worker(new URL("../../../workers/tasks.ts", import.meta.url), {
    type: "module",
  });
  return { endpoint: worker, terminate: () => worker.terminate() };
}

/** A pool of the product's own workers. It is kept, so that later rounds find them warm. */
export function poolOf(width) {
  if (!pools.has(width)) pools.set(width, createPool(width, spawn));
  return pools.get(width);
}
