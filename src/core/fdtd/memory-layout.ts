import { COURANT, LANES, wholeVectors, type Grid } from "./grid.ts";
import type { MaterialSpan } from "./rasterise.ts";

/** Steps in one pass over the grid. With many more, the rows in use no longer fit in the cache. */
export const SWEEP_STEPS = 16;

export const WORD_BYTES = 4;
const CACHE_LINE_WORDS = 16;
const SPAN_WORDS = 3;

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
  coefficients: number;
  end: number;
}

export function layOut({ cells, absorberCells }: Grid, material: MaterialSpan[][]): MemoryLayout {
  let end = RESERVED_WORDS;
  function take(words: number): number {
    const start = end;
    end += Math.ceil(words / CACHE_LINE_WORDS) * CACHE_LINE_WORDS;
    return start;
  }

  const width = wholeVectors(cells);
  const stride = width + LANES;
  const takeLevel = () => take((cells + 2) * stride) + stride;
  const spans = material.flat();
  return {
    stride,
    stateStart: end,
    levels: [takeLevel(), takeLevel()],
    memoryX: take(2 * cells * 2 * (wholeVectors(absorberCells) + LANES)),
    memoryY: take(2 * width * (2 * absorberCells + 1)),
    stateEnd: end,
    drive: take(SWEEP_STEPS),
    profile: take(4 * width),
    spanStarts: take(cells + 1),
    spans: take(SPAN_WORDS * spans.length),
    coefficients: take(spans.reduce((sum, span) => sum + span.permittivity.length, 0)),
    end,
  };
}

/** Writes each row's list of spans, and their coefficients S²/ε, as the kernel reads them. */
export function writeMaterial(
  buffer: ArrayBuffer,
  layout: MemoryLayout,
  material: MaterialSpan[][],
): void {
  const integers = new Int32Array(buffer);
  const floats = new Float32Array(buffer);
  let { spans: spanAt, coefficients: coefficientAt } = layout;
  integers[layout.spanStarts] = spanAt * WORD_BYTES;
  material.forEach((spans, row) => {
    for (const { firstColumn, permittivity } of spans) {
      const span = [firstColumn, firstColumn + permittivity.length, coefficientAt];
      for (const words of span) integers[spanAt++] = words * WORD_BYTES;
      for (const value of permittivity) floats[coefficientAt++] = COURANT ** 2 / value;
    }
    integers[layout.spanStarts + row + 1] = spanAt * WORD_BYTES;
  });
}
