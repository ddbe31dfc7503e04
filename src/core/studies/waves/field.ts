import { max } from "d3-array";
import type { Warning } from "../../errors.ts";
import { continuousWave } from "../../fdtd/carrier.ts";
import { gridOf } from "../../fdtd/grid.ts";
import { meanPower, probeMonitor, ringMonitor, type Monitor } from "../../fdtd/monitors.ts";
import { canResonate, MAX_POINT_ERROR } from "../../fdtd/point-error.ts";
import { resolveScene } from "../../fdtd/resolve-scene.ts";
import { sampleMap } from "../../fdtd/sample-map.ts";
import { fieldWarnings, tooCoarseForProbes } from "../../fdtd/scene-warnings.ts";
import { SCENE_LIMITS, type Scene } from "../../fdtd/scene.ts";
import { Solver, type Waveform } from "../../fdtd/solver.ts";
import { checkWholeNumber } from "../../scenario/check-value.ts";
import type { FieldProgress, FieldRequest, FieldResult, Ring } from "./field-result.ts";
import { FrontWatch } from "./front-watch.ts";
import { freeSpacePathGain } from "./path-gain-fit.ts";
import { scheduleOf, SettlingWatch, TOLERANCE, WINDOW_PERIODS, type Schedule } from "./schedule.ts";

/** A scene with no probe and no ring settles by rings at these shares of its size. */
const STAND_IN_RINGS = [0.15, 0.3, 0.45];

/** The share of the progress that free space takes, and the share that remains for ringing. */
const FREE_SPACE_SHARE = 0.1;
const RINGING_SHARE = 0.4;

/** What the run of a scene and its run in free space have in common. */
interface Experiment {
  scene: Scene;
  source: Waveform;
  schedule: Schedule;
  /** The probes, then the rings. */
  monitors: Monitor[];
}

interface Outcome {
  /** In the order of the monitors. */
  ratios: number[];
  warnings: Warning[];
}

/** The last run in free space on this thread. Draws of one experiment all share it. */
let freeSpace: { key: string; powers: number[] } | undefined;

function setUp(scene: Scene): Experiment {
  const grid = gridOf(scene);
  const isWatched = scene.probes.length + scene.ringsM.length > 0;
  const ringsM = isWatched ? scene.ringsM : STAND_IN_RINGS.map((share) => share * scene.sizeM);
  const monitors = [
    ...scene.probes.map((probe) => probeMonitor(probe, grid)),
    ...ringsM.map((rangeM) => ringMonitor(rangeM, grid)),
  ];
  const schedule = scheduleOf(grid);
  return { scene, source: continuousWave(grid, schedule.rise), schedule, monitors };
}

function* advanceTo(
  solver: Solver,
  end: number,
  slice: number,
  fractionAt: (steps: number) => number,
): Generator<FieldProgress, void> {
  while (solver.steps < end) {
    solver.advance(Math.min(slice, end - solver.steps));
    yield { fraction: fractionAt(solver.steps) };
  }
}

async function* freeSpacePowers({
  scene,
  source,
  schedule,
  monitors,
}: Experiment): AsyncGenerator<FieldProgress, number[]> {
  const { sizeM, carrierHz, cellsPerWavelength, probes, ringsM } = scene;
  const key = JSON.stringify([sizeM, carrierHz, cellsPerWavelength, probes, ringsM]);
  if (freeSpace?.key === key) return freeSpace.powers;

  const { freeSpaceEnd, slice } = schedule;
  const solver = await Solver.create({ ...scene, scatterers: [], walls: [] }, source);
  try {
    yield* advanceTo(
      solver,
      freeSpaceEnd,
      slice,
      (steps) => (FREE_SPACE_SHARE * steps) / freeSpaceEnd,
    );
    freeSpace = { key, powers: monitors.map((monitor) => meanPower(solver, monitor)) };
    return freeSpace.powers;
  } finally {
    solver.dispose();
  }
}

/** An empty scene is its own run in free space. */
function* runEmpty(
  solver: Solver,
  { schedule, monitors }: Experiment,
): Generator<FieldProgress, Outcome> {
  const { freeSpaceEnd, slice } = schedule;
  yield* advanceTo(solver, freeSpaceEnd, slice, (steps) => steps / freeSpaceEnd);
  return { ratios: monitors.map(() => 1), warnings: [] };
}

/** Progress is steady up to the earliest end, and then slows without ever reaching 1. */
function settlingProgress(steps: number, { earliestEnd }: Schedule): number {
  const elapsed = steps / earliestEnd;
  if (elapsed > 1) return 1 - RINGING_SHARE / elapsed;
  return FREE_SPACE_SHARE + (1 - FREE_SPACE_SHARE - RINGING_SHARE) * elapsed;
}

function unsettled(steps: number, swing: number): Warning {
  return {
    code: "unsettled",
    message: `The field was still ringing when the run stopped at its cap of ${steps} steps: a ratio moved by ${swing.toPrecision(2)} over the last ${WINDOW_PERIODS} periods, where settled means ${TOLERANCE} or less.`,
  };
}

function stillTravelling(steps: number): Warning {
  return {
    code: "unsettled",
    message: `The wave had not been everywhere and come back when the run stopped at its cap of ${steps} steps, so a probe or ring may be waiting for it still.`,
  };
}

function* runUntilSettled(
  solver: Solver,
  { scene, schedule, monitors }: Experiment,
  freePowers: number[],
): Generator<FieldProgress, Outcome> {
  const fractionAt = (steps: number) => settlingProgress(steps, schedule);
  yield* advanceTo(solver, schedule.crossed, schedule.slice, fractionAt);
  const front = new FrontWatch(solver);
  const watch = new SettlingWatch();
  const windowSteps = schedule.earliestEnd - schedule.firstReading;
  for (let reading = schedule.firstReading; ; reading += schedule.betweenReadings) {
    yield* advanceTo(solver, reading, schedule.slice, fractionAt);
    const ratios = monitors.map((monitor, index) => {
      const powerRatio = meanPower(solver, monitor) / freePowers[index]!;
      return index < scene.probes.length ? Math.sqrt(powerRatio) : powerRatio;
    });
    const swing = watch.add(ratios);
    const isBack = reading - windowSteps >= front.echoStep();
    if (swing <= TOLERANCE && isBack) return { ratios, warnings: [] };
    if (reading < schedule.cap) continue;
    const warning = swing > TOLERANCE ? unsettled(reading, swing) : stillTravelling(reading);
    return { ratios, warnings: [warning] };
  }
}

/** (30): H(r) = λ / ((2π)³ r²) · powerRatio². */
function ringOf(scene: Scene, rangeM: number, powerRatio: number): Ring {
  return {
    rangeM,
    powerRatio,
    pathGain: freeSpacePathGain(rangeM, scene.carrierHz) * powerRatio ** 2,
  };
}

async function* solveOnGrid(
  scene: Scene,
  mapSize?: number,
): AsyncGenerator<FieldProgress, FieldResult, void> {
  const experiment = setUp(scene);
  const isEmpty = scene.scatterers.length + scene.walls.length === 0;
  const freePowers = isEmpty ? null : yield* freeSpacePowers(experiment);

  const solver = await Solver.create(scene, experiment.source);
  try {
    const { ratios, warnings } = yield* freePowers
      ? runUntilSettled(solver, experiment, freePowers)
      : runEmpty(solver, experiment);
    const ringRatios = ratios.slice(scene.probes.length);
    return {
      probes: ratios.slice(0, scene.probes.length),
      rings: scene.ringsM.map((rangeM, index) => ringOf(scene, rangeM, ringRatios[index]!)),
      warnings: [...fieldWarnings(scene), ...warnings],
      steps: solver.steps,
      ...(mapSize !== undefined && { map: sampleMap(solver, scene.sizeM, mapSize) }),
    };
  } finally {
    solver.dispose();
  }
}

/**
 * The error falls as the square of the cell, so a grid √2 times coarser doubles it, and the probes
 * move by as much as they are off.
 */
async function* checkOnCoarserGrid(
  scene: Scene,
  probes: readonly number[],
): AsyncGenerator<FieldProgress, Warning[], void> {
  const { cellsPerWavelength } = scene;
  const run = solveOnGrid({ ...scene, cellsPerWavelength: cellsPerWavelength / Math.SQRT2 });
  let step = await run.next();
  for (; !step.done; step = await run.next()) yield { fraction: 1 };
  const error = max(step.value.probes, (ratio, at) => Math.abs(ratio - probes[at]!))!;
  if (error <= MAX_POINT_ERROR) return [];
  // The advice aims at half of what is allowed, since a resonance is not quite so regular.
  return [tooCoarseForProbes(scene, cellsPerWavelength * Math.sqrt((2 * error) / MAX_POINT_ERROR))];
}

/** The steady field of a scene at its carrier, against that of free space. */
export async function* solveField({
  scene: input,
  mapSize,
}: FieldRequest): AsyncGenerator<FieldProgress, FieldResult, void> {
  const scene = resolveScene(input);
  if (mapSize !== undefined) checkWholeNumber("mapSize", mapSize, 1, SCENE_LIMITS.cells);
  const result = yield* solveOnGrid(scene, mapSize);
  const isDoubted = result.warnings.some(
    ({ code }) => code === "coarse-grid" || code === "unsettled",
  );
  if (isDoubted || scene.probes.length === 0 || !canResonate(scene)) return result;
  const doubts = yield* checkOnCoarserGrid(scene, result.probes);
  return { ...result, warnings: [...doubts, ...result.warnings] };
}
