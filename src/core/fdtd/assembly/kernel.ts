// The time loop. JavaScript lays out the memory, in ../memory-layout.ts.
// Every position, stride and address is in bytes.
import { absorbAlongX, absorbAlongY } from "./absorber";
import { copyTaps } from "./taps";
import { addMaterial, stepAir } from "./wave";
import { setWeights } from "./weights";

export { configureTaps } from "./taps";

/** What `stepAir` takes of a row in one turn. */
const TURN_BYTES = 32;

let cells: i32 = 0;
let width: i32 = 0;
let stride: i32 = 0;
let absorberCells: i32 = 0;
let spanStarts: i32 = 0;
let profile: i32 = 0;
let memoryX: i32 = 0;
let memoryY: i32 = 0;
/** Where the absorber's left strip ends and its right strip starts, rounded inwards to vectors. */
let leftEnd: i32 = 0;
let rightStart: i32 = 0;

export function configure(
  gridCells: i32,
  rowWidth: i32,
  rowStride: i32,
  absorber: i32,
  courantSquared: f32,
  spanStartsAt: i32,
  profileAt: i32,
  memoryXAt: i32,
  memoryYAt: i32,
): void {
  cells = gridCells;
  width = rowWidth;
  stride = rowStride;
  absorberCells = absorber;
  setWeights(courantSquared);
  spanStarts = spanStartsAt;
  profile = profileAt;
  memoryX = memoryXAt;
  memoryY = memoryYAt;
  leftEnd = roundUp(absorber * 4);
  rightStart = roundDown((cells - absorber) * 4);
}

function roundDown(bytes: i32): i32 {
  return bytes & ~15;
}

function roundUp(bytes: i32): i32 {
  return roundDown(bytes + 15);
}

/** Corrects part of a row, span by span. A span is its start, its end and its contrasts' address. */
function addSpans(row: i32, now: i32, next: i32, from: i32, to: i32): void {
  const lastSpan = load<i32>(spanStarts + row * 4, 4);
  for (let span = load<i32>(spanStarts + row * 4); span < lastSpan; span += 12) {
    const spanStart = load<i32>(span);
    const start = max(spanStart, from);
    const end = min(load<i32>(span, 4), to);
    const contrasts = load<i32>(span, 8) + start - spanStart;
    addMaterial(now + start, next + start, end - start, stride, contrasts);
  }
}

function absorbAtSides(row: i32, now: i32, next: i32): void {
  const left = memoryX + 2 * row * (leftEnd + width - rightStart);
  const right = left + 4 * leftEnd;
  absorbAlongX(now, next, leftEnd, stride, profile, left);
  const at = rightStart;
  absorbAlongX(now + at, next + at, width - at, stride, profile + 4 * at, right);
}

function absorbAtEnds(row: i32, now: i32, next: i32, from: i32, to: i32): void {
  const layer = row < absorberCells ? row : row - cells + 2 * absorberCells;
  const below = memoryY + 2 * (layer * width + from);
  const above = below + 2 * width;
  const rates = profile + (row >> 2) * 64 + (row & 3) * 4;
  absorbAlongY(now + from, next + from, to - from, stride, rates, below, above);
}

/** Steps the cells of `row` and the row above it that lie within `reach` cells of the source. */
function stepPair(row: i32, now: i32, next: i32, reach: i32): void {
  const centre = cells >> 1;
  const distance = min(abs(row - centre), abs(row + 1 - centre));
  const halfChordSquared = reach * reach - distance * distance;
  if (halfChordSquared < 0) return;

  let from = 0;
  let to = width;
  if (halfChordSquared < centre * centre) {
    const halfChord = i32(sqrt<f32>(f32(halfChordSquared)));
    from = ((centre - halfChord) * 4) & -TURN_BYTES;
    to = ((centre + halfChord) * 4 + TURN_BYTES) & -TURN_BYTES;
  }
  if (from < leftEnd || to > rightStart) {
    from = 0;
    to = width;
  }

  stepAir(now + from, next + from, to - from, stride);
  if (from === 0) absorbAtSides(row, now, next);
  for (const last = row + 1; row <= last; row++, now += stride, next += stride) {
    addSpans(row, now, next, from, to);
    if (row < absorberCells || row >= cells - absorberCells) absorbAtEnds(row, now, next, from, to);
  }
}

/**
 * Takes several steps in one pass over the grid. Each step trails the one before it by a pair of
 * rows, so those that it needs are still in the cache. The two time levels swap roles at every
 * step. `drive` holds what the source adds at each step.
 */
export function sweep(now: i32, before: i32, steps: i32, drive: i32, reach: i32): void {
  const centre = cells >> 1;
  const pairs = centre + 1;
  for (let front = 0; front < pairs + steps - 1; front++) {
    const lastStep = min(steps - 1, front);
    for (let step = max(0, front - pairs + 1); step <= lastStep; step++) {
      const row = 2 * (front - step);
      const read = step & 1 ? before : now;
      const written = step & 1 ? now : before;
      stepPair(row, read + row * stride, written + row * stride, reach);
      if (row === (centre & ~1)) {
        const source = written + centre * (stride + 4);
        store<f32>(source, load<f32>(source) + load<f32>(drive + step * 4));
      }
      copyTaps(front - step, written, step);
    }
  }
}
