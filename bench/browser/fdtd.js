import { continuousWave } from "../../src/core/fdtd/carrier.ts";
import { COURANT, gridOf } from "../../src/core/fdtd/grid.ts";
import { meanPower, ringMonitor } from "../../src/core/fdtd/monitors.ts";
import { Solver } from "../../src/core/fdtd/solver.ts";
import { planRuns, solveRun } from "../../src/core/studies/figures/hybrid/field-runs.ts";
import { paperScene } from "../../src/core/studies/figures/hybrid/paper-scene.ts";
import { PANELS } from "../../src/core/studies/figures/panels.ts";
import { mapConcurrent } from "../../src/core/runner/map-concurrent.ts";
import { scheduleOf } from "../../src/core/studies/waves/schedule.ts";
import { poolOf } from "./entries/pools.js";

const SEED = 1;
const MAP_SIZE = 512;
const PLANS = planRuns(PANELS["3a"]);

const secondsSince = (started) => (performance.now() - started) / 1000;

/** The first and densest scene of Fig. 2, in a region of any size. */
function sceneOf({ sizeM, isEmpty = false }) {
  const { scatterers, ringsM, ...scene } = paperScene({ ...PLANS[0].clutter, seed: SEED });
  const scale = sizeM / scene.sizeM;
  return {
    ...scene,
    sizeM,
    scatterers: isEmpty ? [] : scatterers.map((s) => ({ ...s, x: s.x * scale, y: s.y * scale })),
    ringsM: ringsM.map((rangeM) => rangeM * scale),
  };
}

function startSolver(scene) {
  const grid = gridOf(scene);
  return Solver.create(scene, continuousWave(grid, scheduleOf(grid).rise));
}

/** The scene with every length in cells, for a peer to solve. */
export function describe(request) {
  const scene = sceneOf(request);
  const { cells, absorberCells, cellM, stepsPerPeriod } = gridOf(scene);
  const bodies = scene.scatterers.map(({ x, y, radiusM, permittivity }) => ({
    x: x / cellM,
    y: y / cellM,
    radius: radiusM / cellM,
    permittivity,
  }));
  const rings = scene.ringsM.map((rangeM) => rangeM / cellM);
  return { cells, absorberCells, courant: COURANT, stepsPerPeriod, bodies, rings };
}

/** A run of fixed length, timed from its set-up to the reading of its rings. */
export async function fixedRun({ steps, ...request }) {
  const scene = sceneOf(request);
  const started = performance.now();
  const solver = await startSolver(scene);
  solver.advance(steps);
  const powers = scene.ringsM.map((rangeM) => meanPower(solver, ringMonitor(rangeM, solver.grid)));
  solver.dispose();
  return { seconds: secondsSince(started), powers };
}

/** The time of one cell's step, once the wave is everywhere and no cell is skipped. */
export async function cellStep({ cellSteps, ...request }) {
  const solver = await startSolver(sceneOf(request));
  const { cells } = solver.grid;
  solver.advance(cells);
  const steps = Math.ceil(cellSteps / cells ** 2);
  const started = performance.now();
  solver.advance(steps);
  solver.dispose();
  return { seconds: secondsSince(started) / (steps * cells ** 2), cells };
}

/** Fig. 2 as the page solves it. The workers are new, so each also starts up and runs free space. */
export async function figure2() {
  const pool = poolOf(2);
  pool.close();
  // A listener makes the workers send their progress, as they do for the page.
  const onProgress = () => undefined;
  const started = performance.now();
  const runs = await mapConcurrent(PLANS, pool.width, (plan) =>
    solveRun(pool, plan, { seed: SEED, mapSize: MAP_SIZE, onProgress }),
  );
  const seconds = secondsSince(started);
  if (runs.some(({ warnings }) => warnings.some(({ code }) => code === "unsettled")))
    throw new Error("A scene of Fig. 2 did not settle.");
  return { seconds, steps: runs.map(({ steps }) => steps) };
}

/** Solves one scene twice over, until it settles, on workers that are kept between calls. */
export async function solveTwice({ workers, ...request }) {
  const scene = sceneOf(request);
  const pool = poolOf(workers);
  const started = performance.now();
  await mapConcurrent([scene, scene], workers, (scene) => pool.run("field", { scene }));
  return secondsSince(started);
}

/** After each restart, the bytes of all the solver memories that this thread has ever handed out. */
export async function restart({ restarts, sizeM }) {
  const buffers = new Set();
  const totals = [];
  for (let run = 0; run < restarts; run++) {
    const solver = await startSolver(sceneOf({ sizeM, isEmpty: run % 2 === 1 }));
    solver.advance(50);
    buffers.add(solver.field.buffer);
    solver.dispose();
    totals.push([...buffers].reduce((sum, { byteLength }) => sum + byteLength, 0));
  }
  return totals;
}
