import { sum } from "d3-array";
import { checkWholeNumber } from "../../scenario/check-value.ts";
import type { Scenario, ScenarioInput } from "../../scenario/parameters.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { checkSeed } from "../../scenario/seed.ts";
import { mapConcurrent } from "../../runner/map-concurrent.ts";
import type { Runner, RunOptions } from "../../runner/runner.ts";
import { checkFullwaveFit } from "./fit.ts";
import { meanWithInterval } from "./interval.ts";
import type { FullwaveProgress, FullwaveResult, SceneTally, Theories } from "./result.ts";
import { fullwaveWarnings } from "./warnings.ts";
import type { solveScene } from "./solve-scene.ts";
import type { theoriesOf } from "./theories.ts";

export type { FullwaveProgress, FullwaveResult, SolvedScene } from "./result.ts";

interface FullwaveTasks {
  fullwaveTheories: typeof theoriesOf;
  fullwaveScene: typeof solveScene;
}

export const DEFAULT_SCENES = 200;

/** By now the interval is far narrower than the grid's own error. */
export const MAX_SCENES = 10_000;

export interface FullwaveOptions extends RunOptions<FullwaveProgress> {
  scenes?: number;
  seed?: number;
  /** Asks for a map of each scene's field, so many pixels across, with the progress. */
  mapSize?: number;
}

export function checkScenes(scenes: unknown = DEFAULT_SCENES): number {
  return checkWholeNumber("scenes", scenes, 1, MAX_SCENES);
}

function pooled(
  tallies: readonly SceneTally[],
  { scenario, theories, seed }: { scenario: Scenario; theories: Theories; seed: number },
): FullwaveResult {
  const each = (key: keyof SceneTally) => tallies.map((tally) => tally[key]);
  return {
    ...meanWithInterval(each("pdc")),
    scenes: tallies.length,
    ...theories,
    unshadowedPdc: sum(each("unshadowedPdc")) / tallies.length,
    seed,
    warnings: fullwaveWarnings(scenario, sum(each("placed")), sum(each("dropped"))),
  };
}

/** P_DC from Maxwell's equations in random scenes. A seed gives one result on any runner. */
export async function fullwaveOn(
  runner: Runner<FullwaveTasks>,
  input: ScenarioInput = {},
  options: FullwaveOptions = {},
): Promise<FullwaveResult> {
  const { signal, onProgress, mapSize } = options;
  const scenario = resolveScenario(input);
  const scenes = checkScenes(options.scenes);
  const seed = checkSeed(options.seed);
  checkFullwaveFit(scenario);

  const theories = await runner.run("fullwaveTheories", scenario, { signal });
  const run = { scenario, theories, seed };
  const finished: SceneTally[] = [];

  async function solve(index: number): Promise<SceneTally> {
    const request = { scenario, seed, index, mapSize };
    const { scene, map, ...tally } = await runner.run("fullwaveScene", request, { signal });
    signal?.throwIfAborted();
    finished.push(tally);
    onProgress?.({ ...pooled(finished, run), latest: { scene, pdc: tally.pdc, map } });
    return tally;
  }

  // The sum is taken in the scenes' own order, since its rounding depends on the order.
  return pooled(await mapConcurrent([...Array(scenes).keys()], runner.width, solve), run);
}
