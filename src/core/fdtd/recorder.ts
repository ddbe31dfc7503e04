import type { Grid } from "./grid.ts";
import { CELLS_PER_POINT, SWEEP_STEPS, WORD_BYTES, type MemoryLayout } from "./memory-layout.ts";
import type { Point } from "./scene.ts";

const FIRST_CAPACITY = 1024;

/** One of the four cells around a point, which the kernel copies out at every step. */
interface Tap {
  point: number;
  row: number;
  column: number;
  share: number;
}

function tapsAround([x, y]: Point, point: number, { centre, cellM }: Grid): Tap[] {
  const [column, row] = [Math.floor(x / cellM), Math.floor(y / cellM)];
  const [dx, dy] = [x / cellM - column, y / cellM - row];
  return [0, 1].flatMap((up) =>
    [0, 1].map((right) => ({
      point,
      row: centre + row + up,
      column: centre + column + right,
      share: (right ? dx : 1 - dx) * (up ? dy : 1 - dy),
    })),
  );
}

/** Keeps E_z at a few points of the region through time, interpolated between cells. */
export class Recorder {
  readonly #taps: Tap[];
  readonly #tapped: Float32Array;
  #records: Float32Array[];

  /** Lists the cells for the kernel, pair of rows by pair of rows. */
  constructor(points: readonly Point[], grid: Grid, layout: MemoryLayout, buffer: ArrayBuffer) {
    const taps = points.flatMap((point, index) => tapsAround(point, index, grid));
    this.#taps = taps.sort((a, b) => a.row - b.row);
    this.#records = points.map(() => new Float32Array(FIRST_CAPACITY));
    this.#tapped = new Float32Array(
      buffer,
      layout.tapped * WORD_BYTES,
      SWEEP_STEPS * CELLS_PER_POINT * points.length,
    );

    const integers = new Int32Array(buffer);
    taps.forEach(({ row, column }, index) => {
      integers[layout.taps + index] = (row * layout.stride + column) * WORD_BYTES;
    });
    for (let pair = 0, tap = 0; pair <= grid.centre + 1; pair++) {
      while (tap < taps.length && taps[tap]!.row < 2 * pair) tap++;
      integers[layout.tapStarts + pair] = (layout.taps + tap) * WORD_BYTES;
    }
  }

  /** Takes in a sweep of `steps` that began after `stepsBefore`. */
  collect(stepsBefore: number, steps: number): void {
    const first = stepsBefore + 1;
    this.#records = this.#records.map((record) => {
      if (first + steps <= record.length) return record.fill(0, first, first + steps);
      const longer = new Float32Array(2 * record.length);
      longer.set(record.subarray(0, first));
      return longer;
    });
    this.#taps.forEach(({ point, share }, tap) => {
      const record = this.#records[point]!;
      for (let step = 0; step < steps; step++) {
        record[first + step]! += share * this.#tapped[tap * SWEEP_STEPS + step]!;
      }
    });
  }

  samples(point: number, steps: number): Float32Array {
    return this.#records[point]!.subarray(0, steps + 1);
  }
}
