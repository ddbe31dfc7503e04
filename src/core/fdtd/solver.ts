import { ClutterscopeError } from "../errors.ts";
import { absorberProfile } from "./absorber-profile.ts";
import { COURANT, gridOf, steppedWidth, type Grid } from "./grid.ts";
import { acquireKernel, releaseKernel, type Kernel } from "./kernel.ts";
import {
  layOut,
  SWEEP_STEPS,
  WORD_BYTES,
  writeMaterial,
  type MemoryLayout,
} from "./memory-layout.ts";
import { rasterise, type MaterialSpan } from "./rasterise.ts";
import { Recorder } from "./recorder.ts";
import type { Point, Scene } from "./scene.ts";

/** The source's strength at each step. A sine of amplitude 1 radiates |H₀(kr)| in free space. */
export type Waveform = (step: number) => number;

/** On a grid, a faint precursor runs ahead of light. Cells beyond it are not stepped. */
const PRECURSOR_CELLS = 12;

/** The field starts here, not at 0, so that the precursor never fades into slow denormal numbers. */
const FIELD_FLOOR = 1e-18;

/** Steps E_z through time. Cell (column, row) of a field is at index row · stride + column. */
export class Solver {
  readonly grid: Grid;
  readonly stride: number;
  #steps = 0;
  #lastStep = Infinity;
  #kernel: Kernel | null;
  readonly #recorder: Recorder;
  readonly #layout: MemoryLayout;
  readonly #material: MaterialSpan[][];
  readonly #waveform: Waveform;
  readonly #words: Float32Array;
  readonly #levels: Float32Array[];
  readonly #sourceGain: number;

  /** The field at each of the `recorded` points, which lie in the region, is kept for `samples`. */
  static async create(
    scene: Scene,
    waveform: Waveform,
    recorded: readonly Point[] = [],
  ): Promise<Solver> {
    const grid = gridOf(scene);
    const material = rasterise(scene, grid);
    const layout = layOut(grid, material, recorded.length);
    const kernel = await acquireKernel(layout.end * WORD_BYTES);
    return new Solver(grid, material, layout, kernel, waveform, recorded);
  }

  private constructor(
    grid: Grid,
    material: MaterialSpan[][],
    layout: MemoryLayout,
    kernel: Kernel,
    waveform: Waveform,
    recorded: readonly Point[],
  ) {
    this.grid = grid;
    this.stride = layout.stride;
    this.#kernel = kernel;
    this.#layout = layout;
    this.#material = material;
    this.#waveform = waveform;
    this.#words = new Float32Array(kernel.memory.buffer);
    this.#levels = layout.levels.map((at) =>
      this.#words.subarray(at, at + grid.cells * layout.stride),
    );
    this.#sourceGain = sourceStrength(grid) / permittivityAt(material[grid.centre]!, grid.centre);

    writeMaterial(kernel.memory.buffer, layout, material);
    this.#words.set(absorberProfile(grid), layout.profile);
    kernel.configure(
      grid.cells,
      steppedWidth(grid) * WORD_BYTES,
      layout.stride * WORD_BYTES,
      grid.absorberCells,
      COURANT ** 2,
      layout.spanStarts * WORD_BYTES,
      layout.profile * WORD_BYTES,
      layout.memoryX * WORD_BYTES,
      layout.memoryY * WORD_BYTES,
    );
    this.#recorder = new Recorder(recorded, grid, layout, kernel.memory.buffer);
    kernel.configureTaps(
      layout.tapStarts * WORD_BYTES,
      layout.taps * WORD_BYTES,
      layout.tapped * WORD_BYTES,
      SWEEP_STEPS,
    );
    this.reset();
  }

  get steps(): number {
    return this.#steps;
  }

  /** E_z now: a view of the kernel's memory, good until the next call that changes the field. */
  get field(): Float32Array {
    return this.#levels[this.#steps % 2]!;
  }

  /** E_z one step ago. */
  get previousField(): Float32Array {
    return this.#levels[1 - (this.#steps % 2)]!;
  }

  /** E_z at a recorded point after 0, 1, … `steps` steps: a view, good until the next `reset`. */
  samples(point: number): Float32Array {
    return this.#recorder.samples(point, this.#steps);
  }

  /**
   * Stops stepping the cells whose waves can no longer reach the source by `lastStep`. The field
   * then holds only within a disc that shrinks to the source at the speed of light.
   */
  listenUntil(lastStep: number): void {
    this.#lastStep = lastStep;
  }

  advance(steps: number): void {
    for (let left = Math.floor(steps); left > 0; left -= SWEEP_STEPS) {
      this.#sweep(Math.min(left, SWEEP_STEPS));
    }
    // NaN and Infinity spread a cell a step, so one cell shows them wherever they start.
    const { centre } = this.grid;
    assertFinite(this.field[centre * this.stride + centre]!, this.#steps);
  }

  reset(): void {
    this.#requireKernel();
    this.#steps = 0;
    this.#lastStep = Infinity;
    this.#words.fill(0, this.#layout.stateStart, this.#layout.stateEnd);
    this.#material.forEach((spans, row) => {
      const start = row * this.stride;
      this.field.fill(FIELD_FLOOR, start, start + this.grid.cells);
      for (const { firstColumn, permittivity } of spans) {
        permittivity.forEach((value, offset) => {
          if (value === Infinity) this.field[start + firstColumn + offset] = 0;
        });
      }
    });
    this.previousField.set(this.field);
  }

  /** Hands the memory on to the next solver. */
  dispose(): void {
    if (this.#kernel) releaseKernel(this.#kernel);
    this.#kernel = null;
  }

  #requireKernel(): Kernel {
    if (!this.#kernel) throw new Error("This solver has been disposed of.");
    return this.#kernel;
  }

  #sweep(steps: number): void {
    const kernel = this.#requireKernel();
    const { drive } = this.#layout;
    for (let step = 0; step < steps; step++) {
      this.#words[drive + step] = this.#sourceGain * this.#waveform(this.#steps + step);
    }
    const stepsAway = Math.min(this.#steps + steps, Math.max(0, this.#lastStep - this.#steps));
    const reach = Math.min(Math.ceil(COURANT * stepsAway) + PRECURSOR_CELLS, this.grid.cells);
    kernel.sweep(
      this.field.byteOffset,
      this.previousField.byteOffset,
      steps,
      drive * WORD_BYTES,
      reach,
    );
    this.#recorder.collect(this.#steps, steps);
    this.#steps += steps;
  }
}

/**
 * A unit line source radiates H₀/4. On the lattice it radiates more: by (kh)²/6 along a diagonal
 * and (kh)²/14 along an axis, for cells of side h. This takes out the mean of the two.
 */
function sourceStrength({ stepsPerPeriod }: Grid): number {
  const phasePerCell = (2 * Math.PI) / (COURANT * stepsPerPeriod);
  return (4 * COURANT ** 2) / (1 + 0.12 * phasePerCell ** 2);
}

function permittivityAt(spans: MaterialSpan[], column: number): number {
  const span = spans.findLast(({ firstColumn }) => firstColumn <= column);
  return span?.permittivity[column - span.firstColumn] ?? 1;
}

export function assertFinite(value: number, steps: number): void {
  if (Number.isFinite(value)) return;
  throw new ClutterscopeError("diverged", `The field stopped being finite by step ${steps}.`);
}
