import { continuousWave, writeMagnitude } from "./carrier.ts";
import { gridOf, type Grid } from "./grid.ts";
import { resolveScene } from "./resolve-scene.ts";
import type { Point, SceneInput } from "./scene.ts";
import { Solver, type Waveform } from "./solver.ts";

/** Short, so that the wave has a front to watch. Shorter still, the magnitude ripples behind it. */
const RISE_PERIODS = 4;

/**
 * A wave to animate. In `field` and `magnitude()`, cell (column, row) is at index
 * row · stride + column, row 0 is at the lowest y, and free space reads |H₀(kr)|.
 */
export interface LiveField extends Grid {
  readonly stride: number;
  readonly steps: number;
  readonly timeS: number;
  /** E_z now. It is a view of the solver's memory, so read it afresh after each `advance`. */
  readonly field: Float32Array;
  readonly previousField: Float32Array;
  /** E_z at a recorded point after 0, 1, … `steps` steps: a view, good until the next `reset`. */
  samples(point: number): Float32Array;
  /** |E_z| at the carrier now, in a buffer that the next call reuses. */
  magnitude(): Float32Array;
  advance(steps: number): void;
  /** Goes back to time 0. */
  reset(): void;
  dispose(): void;
}

/** Without a `waveform`, the source sends a continuous wave. */
export async function createLiveField(
  input: SceneInput,
  waveform?: Waveform,
  recorded: readonly Point[] = [],
): Promise<LiveField> {
  const scene = resolveScene(input);
  const grid = gridOf(scene);
  const solver = await Solver.create(
    scene,
    waveform ?? continuousWave(grid, RISE_PERIODS * grid.stepsPerPeriod),
    recorded,
  );
  let magnitude: Float32Array | undefined;
  return {
    ...grid,
    stride: solver.stride,
    get steps() {
      return solver.steps;
    },
    get timeS() {
      return solver.steps * grid.stepS;
    },
    get field() {
      return solver.field;
    },
    get previousField() {
      return solver.previousField;
    },
    samples: (point) => solver.samples(point),
    magnitude() {
      magnitude ??= new Float32Array(solver.field.length);
      writeMagnitude(solver, magnitude);
      return magnitude;
    },
    advance: (steps) => solver.advance(steps),
    reset: () => solver.reset(),
    dispose: () => solver.dispose(),
  };
}
