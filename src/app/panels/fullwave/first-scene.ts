import type { JobContext } from "../../jobs/job.ts";
import { simulationPool } from "../../jobs/pools.ts";
import { settle } from "../../jobs/settle.ts";
import { MAP_SIZE, type RunRequest, type ShownScene } from "./run-store.ts";

/** The scene that a run would begin with, to show before there is a run. */
export async function solveFirstScene(
  { scenario, seed }: Pick<RunRequest, "scenario" | "seed">,
  { signal }: JobContext<ShownScene>,
): Promise<ShownScene> {
  await settle(signal);
  const request = { scenario, seed, index: 0, mapSize: MAP_SIZE };
  const solved = await simulationPool.run("fullwaveScene", request, { signal });
  return { ...solved, scenario, number: 1 };
}
