import { CONDUCTOR_MARGIN } from "../../src/core/fdtd/body.ts";
import { COURANT, gridOf } from "../../src/core/fdtd/grid.ts";
import { createRandom } from "../../src/core/math/random/generator.ts";
import { resolveScenario } from "../../src/core/scenario/resolve.ts";
import { drawScene } from "../../src/core/studies/fullwave/solve-scene.ts";
import { fullwaveOn } from "../../src/core/studies/fullwave/fullwave.ts";
import { regionOf } from "../../src/core/studies/fullwave/region.ts";
import { stepsToHear } from "../../src/core/studies/waves/range-profile.ts";
import { poolOf } from "./entries/pools.js";

const SEED = 1;

/** The first scenes of the check, with every length in cells, for a peer to solve. */
export function describe({ input, scenes }) {
  const scenario = resolveScenario(input);
  const { cells, absorberCells, cellM, stepsPerPeriod } = gridOf(regionOf(scenario));
  const sceneOf = (index) => drawScene(createRandom(SEED, index), scenario).scene;
  const bodiesOf = (index) =>
    sceneOf(index).scatterers.map(({ x, y, radiusM }) => ({
      x: x / cellM,
      y: y / cellM,
      radius: radiusM / cellM + CONDUCTOR_MARGIN,
    }));
  return {
    cells,
    absorberCells,
    courant: COURANT,
    stepsPerPeriod,
    steps: stepsToHear(sceneOf(0), scenario.targetRangeM),
    band: scenario.bandwidthHz / scenario.carrierHz,
    range: scenario.targetRangeM / cellM,
    maskingWidth: scenario.targetRcsM2 / scenario.thresholdRatio / cellM,
    scenes: Array.from({ length: scenes }, (_, index) => bodiesOf(index)),
  };
}

/** The workers are new, so each also starts up and runs free space. */
export async function check({ input, scenes }) {
  const pool = poolOf(2);
  pool.close();
  const onProgress = () => undefined;
  const started = performance.now();
  const { pdc } = await fullwaveOn(pool, input, { scenes, seed: SEED, onProgress });
  return { seconds: (performance.now() - started) / 1000, pdc };
}
