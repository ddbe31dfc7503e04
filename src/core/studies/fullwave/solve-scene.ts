import { sum } from "d3-array";
import { createRandom } from "../../math/random/generator.ts";
import { linkBudget } from "../../radar/link-budget.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import type { Stepper } from "../../runner/runner.ts";
import { pulsedRun } from "../waves/pulsed-run.ts";
import { drawScene, isClear, targetPlaces } from "./draw-scene.ts";
import type { SceneTally, SolvedScene } from "./result.ts";
import { inTwoDimensions } from "./theories.ts";

export interface SceneRequest {
  scenario: Scenario;
  seed: number;
  /** Which scene of the seed's sequence. */
  index: number;
  mapSize?: number;
}

/** One scene's P_DC: the mean of exp(−(n₀ + γ c / σ_t) / g) over the target's places in open air. */
export async function* solveScene(
  request: SceneRequest,
): Stepper<unknown, SceneTally & SolvedScene> {
  const { scenario, seed, index, mapSize } = request;
  const { scene, dropped } = drawScene(createRandom(seed, index), scenario);
  const gainProbes = targetPlaces(scenario);
  const { echoWidthM, twoWayGains, map } = yield* pulsedRun({
    scene,
    rangesM: [scenario.targetRangeM],
    gainProbes,
    mapSize,
  });

  const noise = Math.exp(linkBudget(inTwoDimensions(scenario)).lnNoiseTerm);
  const cost = noise + (scenario.thresholdRatio * echoWidthM[0]!) / scenario.targetRcsM2;
  const chances = twoWayGains
    .filter((_, place) => isClear(scene.scatterers, gainProbes[place]!))
    .map((gain) => (gain > 0 ? Math.exp(-cost / gain) : 0));
  // A circle that is wholly inside conductors shows no target.
  const pdc = chances.length > 0 ? sum(chances) / chances.length : 0;
  const placed = scene.scatterers.length;
  return { scene, map, pdc, unshadowedPdc: Math.exp(-cost), placed, dropped };
}
