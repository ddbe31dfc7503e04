import { COURANT, LANES, steppedWidth, wholeVectors, type Grid } from "./grid.ts";
import type { MaterialSpan } from "./rasterise.ts";

/** Steps in one pass over the grid. With many more, the rows in use no longer fit in the cache. */
export const SWEEP_STEPS = 16;

export const WORD_BYTES = 4;
const CACHE_LINE_WORDS = 16;
const SPAN_WORDS = 3;

/** A recorded point is interpolated between the cells around it. */
export const CELLS_PER_POINT = 4;

/** The compiler keeps the start of the memory for itself. */
const RESERVED_WORDS = 512;

/** Where each array starts in the kernel's memory, in 32-bit words. */
export interface MemoryLayout {
  /** From one row of a field to the next. The gap between rows stays 0, and is the outer wall. */
  stride: number;
  /** Row 0 of each time level. A row of zeros lies before and after each. */
  levels: readonly [number, number];
  memoryX: number;
  memoryY: number;
  /** All that changes in a run lies between these two. */
  stateStart: number;
  stateEnd: number;
  drive: number;
  profile: number;
  spanStarts: number;
  spans: number;
  contrasts: number;
  /** Where each pair of rows starts in `taps`, the list of recorded cells. */
  tapStarts: number;
  taps: number;
  /** Each recorded cell's field at each step of the last sweep. */
  tapped: number;
  end: number;
}

export function layOut(grid: Grid, material: MaterialSpan[][], points = 0): MemoryLayout {
  const { cells, absorberCells } = grid;
  let end = RESERVED_WORDS;
  function take(words: number): number {
    const start = end;
    end += Math.ceil(words / CACHE_LINE_WORDS) * CACHE_LINE_WORDS;
    return start;
  }

  // Rows are stepped in pairs, so one more thickens the absorber at the top.
  const rows = cells + 1;
  const width = steppedWidth(grid);
  const stride = width + LANES;
  const takeLevel = () => take((rows + 2) * stride) + stride;
  const spans = material.flat();
  return {
    stride,
    stateStart: end,
    levels: [takeLevel(), takeLevel()],
    memoryX: take(2 * rows * 2 * (wholeVectors(absorberCells) + 2 * LANES)),
    memoryY: take(2 * width * (2 * absorberCells + 2)),
    stateEnd: end,
    drive: take(SWEEP_STEPS),
    profile: take(4 * width),
    spanStarts: take(rows + 1),
    spans: take(SPAN_WORDS * spans.length),
    contrasts: take(spans.reduce((sum, span) => sum + span.permittivity.length, 0)),
    tapStarts: take(rows / 2 + 1),
    taps: take(CELLS_PER_POINT * points),
    tapped: take(CELLS_PER_POINT * points * SWEEP_STEPS),
    end,
  };
}

/** Writes each row's list of spans, and their contrasts S²/ε − S², as the kernel reads them. */
export function writeMaterial(
  buffer: ArrayBuffer,
  layout: MemoryLayout,
  material: MaterialSpan[][],
): void {
  const integers = new Int32Array(buffer);
  const floats = new Float32Array(buffer);
  let { spans: spanAt, contrasts: contrastAt } = layout;
  integers[layout.spanStarts] = spanAt * WORD_BYTES;
  [...material, []].forEach((spans, row) => {
    for (const { firstColumn, permittivity } of spans) {
      const span = [firstColumn, firstColumn + permittivity.length, contrastAt];
      for (const words of span) integers[spanAt++] = words * WORD_BYTES;
      for (const value of permittivity) floats[contrastAt++] = COURANT ** 2 * (1 / value - 1);
    }
    integers[layout.spanStarts + row + 1] = spanAt * WORD_BYTES;
  });
}
