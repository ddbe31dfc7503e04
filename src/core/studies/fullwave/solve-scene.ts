import { sum } from "d3-array";
import { DEFAULT_SCENE, type Point, type Scatterer, type Scene } from "../../fdtd/scene.ts";
import { drawWeibull } from "../../math/random/distributions.ts";
import { createRandom, type Random } from "../../math/random/generator.ts";
import { drawPoisson } from "../../math/random/poisson.ts";
import { clutterScaleM2, linkBudget } from "../../radar/link-budget.ts";
import type { Stepper } from "../../runner/runner.ts";
import { conductorRadiusM } from "../../scattering/conductor-radius.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { pulsedRun } from "../waves/pulsed-run.ts";
import { meanScatterers, reachM, regionOf } from "./region.ts";
import type { SceneTally, SolvedScene } from "./result.ts";
import { inTwoDimensions } from "./theories.ts";

const TARGET_PLACES = 64;

/** Evenly round the target's circle, and the same in every scene. */
function targetPlaces({ targetRangeM }: Scenario): Point[] {
  return Array.from({ length: TARGET_PLACES }, (_, index) => {
    const angle = (2 * Math.PI * index) / TARGET_PLACES;
    return [targetRangeM * Math.cos(angle), targetRangeM * Math.sin(angle)];
  });
}

/** Whether a disc, or with no radius a point, touches none of the cylinders. */
export function isClear(cylinders: readonly Scatterer[], [x, y]: Point, radiusM = 0): boolean {
  return cylinders.every(
    (other) => (other.x - x) ** 2 + (other.y - y) ** 2 > (other.radiusM + radiusM) ** 2,
  );
}

/** An echo comes from a cylinder's near face, so the face is what lies on the Poisson point. */
function drawCylinder(random: Random, scenario: Scenario): Scatterer {
  const inner = scenario.farFieldM ** 2;
  const faceM = Math.sqrt(inner + random() * (reachM(scenario) ** 2 - inner));
  const angle = 2 * Math.PI * random();
  const echoWidthM = clutterScaleM2(scenario) * drawWeibull(random, scenario.weibullShape);
  // A heavy tail draws the odd cylinder far larger than the region, where it is only a wall.
  const largestM = regionOf(scenario).sizeM;
  const radiusM = Math.min(largestM, conductorRadiusM(echoWidthM, scenario.carrierHz));
  const [x, y] = [(faceM + radiusM) * Math.cos(angle), (faceM + radiusM) * Math.sin(angle)];
  return { x, y, radiusM, shape: "circle", permittivity: "conductor" };
}

/** One layout of the scenario's clutter. `dropped` cylinders overlapped an earlier one. */
export function drawScene(random: Random, scenario: Scenario): { scene: Scene; dropped: number } {
  const count = drawPoisson(random, meanScatterers(scenario));
  const scatterers: Scatterer[] = [];
  for (let index = 0; index < count; index++) {
    const cylinder = drawCylinder(random, scenario);
    if (isClear(scatterers, [cylinder.x, cylinder.y], cylinder.radiusM)) scatterers.push(cylinder);
  }
  const scene: Scene = {
    ...DEFAULT_SCENE,
    ...regionOf(scenario),
    scatterers,
    target: [scenario.targetRangeM, 0],
    bandwidthHz: scenario.bandwidthHz,
    rangesM: [scenario.targetRangeM],
  };
  return { scene, dropped: count - scatterers.length };
}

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
