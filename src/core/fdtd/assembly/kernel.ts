// The time loop. JavaScript lays out the memory, in ../memory-layout.ts.
// Every position, stride and address is in bytes.
import { absorbAlongX, absorbAlongY } from "./absorber";
import { stepAir, stepMaterial } from "./wave";
import { setWeights } from "./weights";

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
  rowStride: i32,
  absorber: i32,
  courantSquared: f32,
  spanStartsAt: i32,
  profileAt: i32,
  memoryXAt: i32,
  memoryYAt: i32,
): void {
  cells = gridCells;
  width = roundUp(cells * 4);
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

/** Steps part of a row, span by span. A span is its start, its end and its coefficients' address. */
function stepCells(row: i32, now: i32, next: i32, from: i32, to: i32): void {
  const lastSpan = load<i32>(spanStarts + row * 4, 4);
  let at = from;
  for (let span = load<i32>(spanStarts + row * 4); span < lastSpan; span += 12) {
    const spanStart = load<i32>(span);
    const start = max(spanStart, from);
    const end = min(load<i32>(span, 4), to);
    if (start >= end) continue;
    const coefficients = load<i32>(span, 8) + start - spanStart;
    stepAir(now + at, next + at, start - at, stride);
    stepMaterial(now + start, next + start, end - start, stride, coefficients);
    at = end;
  }
  stepAir(now + at, next + at, to - at, stride);
}

function absorbAtSides(row: i32, now: i32, next: i32): void {
  const left = memoryX + 2 * row * (leftEnd + width - rightStart);
  const right = left + 2 * leftEnd;
  absorbAlongX(now, next, leftEnd, profile, left);
  const at = rightStart;
  absorbAlongX(now + at, next + at, width - at, profile + 4 * at, right);
}

function absorbAtEnds(row: i32, now: i32, next: i32, from: i32, to: i32): void {
  const layer = row < absorberCells ? row : row - cells + 2 * absorberCells;
  const below = memoryY + 2 * (layer * width + from);
  const above = below + 2 * width;
  const rates = profile + (row >> 2) * 64 + (row & 3) * 4;
  absorbAlongY(now + from, next + from, to - from, stride, rates, below, above);
}

/** Steps the cells of one row that lie within `reach` cells of the source. */
function stepRow(row: i32, now: i32, next: i32, reach: i32): void {
  const centre = cells >> 1;
  const halfChordSquared = reach * reach - (row - centre) * (row - centre);
  if (halfChordSquared < 0) return;

  let from = 0;
  let to = width;
  if (halfChordSquared < centre * centre) {
    const halfChord = i32(sqrt<f32>(f32(halfChordSquared)));
    from = roundDown((centre - halfChord) * 4);
    to = roundUp((centre + halfChord + 1) * 4);
  }
  if (from < leftEnd || to > rightStart) {
    from = 0;
    to = width;
  }

  stepCells(row, now, next, from, to);
  if (from === 0) absorbAtSides(row, now, next);
  if (row < absorberCells || row >= cells - absorberCells) absorbAtEnds(row, now, next, from, to);
}

/**
 * Takes several steps in one pass over the grid. Each step trails the one before it by a row, so
 * the rows that it needs are still in the cache. The two time levels swap roles at every step.
 * `drive` holds what the source adds at each step.
 */
export function sweep(now: i32, before: i32, steps: i32, drive: i32, reach: i32): void {
  const centre = cells >> 1;
  for (let front = 0; front < cells + steps - 1; front++) {
    const lastStep = min(steps - 1, front);
    for (let step = max(0, front - cells + 1); step <= lastStep; step++) {
      const row = front - step;
      const read = (step & 1 ? before : now) + row * stride;
      const written = (step & 1 ? now : before) + row * stride;
      stepRow(row, read, written, reach);
      if (row === centre) {
        const source = written + centre * 4;
        store<f32>(source, load<f32>(source) + load<f32>(drive + step * 4));
      }
    }
  }
}
