import { ClutterscopeError } from "../../errors.ts";
import { DEFAULT_SCENE, type FieldMap, type Point, type Scene } from "../../fdtd/scene.ts";
import { COURANT } from "../../fdtd/grid.ts";
import { SWEEP_STEPS } from "../../fdtd/memory-layout.ts";
import { bandwidthOf } from "../../fdtd/pulse.ts";
import { sampleMap } from "../../fdtd/sample-map.ts";
import { Solver } from "../../fdtd/solver.ts";
import { memoise } from "../../math/memoise.ts";
import { toDigits } from "../../math/spacing.ts";
import { add, magnitude, multiply, reciprocal, scale, ZERO } from "../../scattering/complex.ts";
import { bandOf, frequenciesOf, speedAlongAxis, transformAt, type Band } from "./band.ts";
import type { FieldProgress } from "./field-result.ts";
import { rangeHeardBy, rangeProfile, stepsToHear } from "./range-profile.ts";
import { sliceSteps } from "./schedule.ts";

/** Farther from the carrier, the pulse is too weak to divide by twice. */
const DEVIATIONS = 4;

/** How many steps light takes from the source to a point. */
function stepsTo({ grid }: Band, [x, y]: Point): number {
  return Math.hypot(x, y) / (COURANT * grid.cellM);
}

/** The last step of a probe's record that bears on its gain. */
function lastStepAt(band: Band, probe: Point): number {
  const upperSideSpeed = speedAlongAxis(band.carrierTurn + 1 / band.spread);
  return Math.ceil(band.lag + stepsTo(band, probe) / upperSideSpeed);
}

/** g = |Σ w(f) (E(f) / E_free(f))²|², from a probe's records up to `lastStepAt`. */
function twoWayGain(band: Band, probe: Point, total: Float32Array, free: Float32Array): number {
  // Squaring doubles the delays in a record, which is silent until light arrives.
  const periodSteps = 2 * (total.length - stepsTo(band, probe));
  let sum = ZERO;
  for (const { turn, weight } of frequenciesOf(band, periodSteps, DEVIATIONS)) {
    const ratio = multiply(transformAt(total, turn), reciprocal(transformAt(free, turn)));
    sum = add(sum, scale(multiply(ratio, ratio), weight));
  }
  return magnitude(sum) ** 2;
}

const SOURCE: Point = [0, 0];

/** A longer run is refused. The largest grid can still hear its own corners. */
export const MAX_STEPS = 100_000;
export const MAX_CELL_STEPS = 3e11;

/** The snapshot is taken before the pulse is farther out than this share of the region's side. */
const SNAPSHOT_REACH = 0.4;

/** Enough for a sweep over bandwidth, which takes its grids in turn. */
const KEPT_SETUPS = 8;
const KEPT_POINTS = 1024;

export interface PulsedRequest {
  /** A checked scene. Its own `probes` and `rangesM` play no part. */
  scene: Scene;
  rangesM: readonly number[];
  /** Points in the region. Inside a conductor the gain is 0. */
  gainProbes?: readonly Point[];
  /** Asks for a map of at most this many pixels a side. */
  mapSize?: number;
}

export interface PulsedResult {
  echoWidthM: number[];
  /** g = |Σ w(f) (E(f) / E_free(f))²|² at each gain probe. */
  twoWayGains: number[];
  /** The pulse's envelope as it passes the farthest range. */
  map?: FieldMap;
}

/** What the run of a scene and its run in free space have in common. */
interface Plan {
  band: Band;
  lastStep: number;
}

/** Records in free space on this thread, point by point, so that any choice of probes finds them. */
const freeRecordsOf = memoise<string, Map<string, Float32Array>>(() => new Map(), KEPT_SETUPS);

function checkLength(scene: Scene, farthestM: number, { band, lastStep }: Plan): void {
  const most = Math.min(MAX_STEPS, Math.floor(MAX_CELL_STEPS / band.grid.cells ** 2));
  if (lastStep <= most) return;
  const need = `needs ${lastStep} time steps, and the limit on this grid is ${most}`;
  if (band.lag > lastStep / 2) {
    const message = `A bandwidthHz of ${bandwidthOf(scene)} makes so long a pulse that the run ${need}. Widen the band, or lower cellsPerWavelength.`;
    throw new ClutterscopeError("too-large", message, "bandwidthHz");
  }
  const heardM = toDigits(0.99 * rangeHeardBy(scene, most), 3);
  const message = `The echo from ${farthestM} m ${need}. Keep rangesM within ${heardM} m.`;
  throw new ClutterscopeError("too-large", message, "rangesM");
}

function planOf(scene: Scene, farthestM: number, probes: readonly Point[]): Plan {
  const band = bandOf(scene);
  // The disc of stepped cells shrinks to the source, and must hold each probe until it is done.
  const lastStep = probes.reduce(
    (latest, probe) => Math.max(latest, lastStepAt(band, probe) + Math.ceil(stepsTo(band, probe))),
    stepsToHear(scene, farthestM),
  );
  checkLength(scene, farthestM, { band, lastStep });
  return { band, lastStep };
}

async function start(scene: Scene, { band, lastStep }: Plan, points: Point[]): Promise<Solver> {
  const solver = await Solver.create(scene, band.pulse.waveform, points);
  solver.listenUntil(lastStep);
  return solver;
}

/** Each of the two runs is half of the progress. */
function* advanceTo(
  solver: Solver,
  end: number,
  { lastStep }: Plan,
  runsDone: number,
): Generator<FieldProgress, void> {
  const slice = SWEEP_STEPS * Math.ceil(sliceSteps(solver.grid) / SWEEP_STEPS);
  while (solver.steps < end) {
    solver.advance(Math.min(slice, end - solver.steps));
    yield { fraction: (runsDone + solver.steps / lastStep) / 2 };
  }
}

async function* freeSpaceRecords(
  scene: Scene,
  plan: Plan,
  points: Point[],
): AsyncGenerator<FieldProgress, Float32Array[]> {
  const { sizeM, carrierHz, cellsPerWavelength } = scene;
  const empty = { ...DEFAULT_SCENE, sizeM, carrierHz, cellsPerWavelength };
  const kept = freeRecordsOf(JSON.stringify([empty, bandwidthOf(scene), plan.lastStep]));
  const known = points.map((point) => kept.get(point.join()));
  if (known.every((record) => record !== undefined)) return known;

  const solver = await start(empty, plan, points);
  try {
    yield* advanceTo(solver, plan.lastStep, plan, 0);
    if (kept.size > KEPT_POINTS) kept.clear();
    points.forEach((point, index) => kept.set(point.join(), solver.samples(index)));
    return points.map((_, index) => solver.samples(index));
  } finally {
    solver.dispose();
  }
}

/**
 * Until halfway through a run, no cell that the wave has reached is skipped. The step ends a whole
 * sweep, so a scene skips the same cells as free space does, and their difference has no residue.
 */
function snapshotStep({ sizeM }: Scene, farthestM: number, { band, lastStep }: Plan): number {
  const outward = stepsTo(band, [Math.min(farthestM, SNAPSHOT_REACH * sizeM), 0]);
  const step = Math.min(band.pulse.centreStep + outward, lastStep / 2);
  return SWEEP_STEPS * Math.floor(step / SWEEP_STEPS);
}

/** Sends one pulse into a scene, and listens for just as long as the ranges and probes need. */
export async function* pulsedRun({
  scene,
  rangesM,
  gainProbes = [],
  mapSize,
}: PulsedRequest): AsyncGenerator<FieldProgress, PulsedResult, void> {
  const farthestM = Math.max(0, ...rangesM);
  const plan = planOf(scene, farthestM, gainProbes);
  const points = [SOURCE, ...gainProbes];
  const [freeAtSource, ...freeAtProbes] = yield* freeSpaceRecords(scene, plan, points);

  const solver = await start(scene, plan, points);
  try {
    yield* advanceTo(solver, snapshotStep(scene, farthestM, plan), plan, 1);
    const map = mapSize === undefined ? null : sampleMap(solver, scene.sizeM, mapSize);
    yield* advanceTo(solver, plan.lastStep, plan, 1);

    const scattered = solver.samples(0).map((total, step) => total - freeAtSource![step]!);
    const twoWayGains = gainProbes.map((probe, index) => {
      const length = lastStepAt(plan.band, probe) + 1;
      const total = solver.samples(index + 1).subarray(0, length);
      return twoWayGain(plan.band, probe, total, freeAtProbes[index]!.subarray(0, length));
    });
    return {
      echoWidthM: rangeProfile(scene, scattered, rangesM),
      twoWayGains,
      ...(map && { map }),
    };
  } finally {
    solver.dispose();
  }
}
