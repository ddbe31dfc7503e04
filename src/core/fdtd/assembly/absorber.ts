// The perfectly matched layer, as a correction to a step already taken in air. Stretching an axis
// turns each difference d along it into d + ψ, where ψ ← decay·ψ + gain·d. A second difference
// takes two of these memories: one on the link between two cells, and one on the cell.
//
// For each four cells, `rates` holds four vectors: the decay and gain of the links after them, then
// those of the cells. A memory holds two: the links' ψ, then the cells'.
import { neighbourWeight } from "./weights";

function remember(memory: v128, decay: v128, gain: v128, difference: v128): v128 {
  return f32x4.add(f32x4.mul(decay, memory), f32x4.mul(gain, difference));
}

function slopeAt(now: i32): v128 {
  return f32x4.sub(v128.load(now, 4), v128.load(now));
}

/** Each cell's link after it, less its link before it. */
function across(earlier: v128, links: v128): v128 {
  return f32x4.sub(links, f32x4.shuffle(earlier, links, 3, 4, 5, 6));
}

/** Updates the cells' ψ at `memory`, and gives all that stretching adds to their curvature. */
function stretch(memory: i32, decay: v128, gain: v128, curvature: v128, change: v128): v128 {
  const own = remember(v128.load(memory), decay, gain, f32x4.add(curvature, change));
  v128.store(memory, own);
  return f32x4.add(change, own);
}

function correct(next: i32, scale: v128, extra: v128): void {
  v128.store(next, f32x4.add(v128.load(next), f32x4.mul(scale, extra)));
}

/** Corrects two rows, which share the rates. Their memories alternate, the lower row's first. */
export function absorbAlongX(
  now: i32,
  next: i32,
  length: i32,
  stride: i32,
  rates: i32,
  memory: i32,
): void {
  const scale = neighbourWeight();
  let lowLinks = f32x4.splat(0);
  let highLinks = lowLinks;
  let lowSlope = slopeAt(now - 16);
  let highSlope = slopeAt(now + stride - 16);
  for (const end = now + length; now < end; now += 16, next += 16, rates += 64, memory += 64) {
    const linkDecay = v128.load(rates);
    const linkGain = v128.load(rates, 16);
    const decay = v128.load(rates, 32);
    const gain = v128.load(rates, 48);

    let slope = slopeAt(now);
    let links = remember(v128.load(memory), linkDecay, linkGain, slope);
    v128.store(memory, links);
    let extra = stretch(memory + 16, decay, gain, across(lowSlope, slope), across(lowLinks, links));
    correct(next, scale, extra);
    lowSlope = slope;
    lowLinks = links;

    slope = slopeAt(now + stride);
    links = remember(v128.load(memory, 32), linkDecay, linkGain, slope);
    v128.store(memory, links, 32);
    extra = stretch(memory + 48, decay, gain, across(highSlope, slope), across(highLinks, links));
    correct(next + stride, scale, extra);
    highSlope = slope;
    highLinks = links;
  }
}

/** `memoryBelow` belongs to the row below, which has already taken this step. */
export function absorbAlongY(
  now: i32,
  next: i32,
  length: i32,
  stride: i32,
  rates: i32,
  memoryBelow: i32,
  memory: i32,
): void {
  const scale = neighbourWeight();
  const linkDecay = v128.load32_splat(rates);
  const linkGain = v128.load32_splat(rates, 16);
  const ownDecay = v128.load32_splat(rates, 32);
  const ownGain = v128.load32_splat(rates, 48);
  for (
    const end = now + length;
    now < end;
    now += 16, next += 16, memoryBelow += 32, memory += 32
  ) {
    const here = v128.load(now);
    const slope = f32x4.sub(v128.load(now + stride), here);
    const curvature = f32x4.sub(slope, f32x4.sub(here, v128.load(now - stride)));
    const links = remember(v128.load(memory), linkDecay, linkGain, slope);
    const change = f32x4.sub(links, v128.load(memoryBelow));
    v128.store(memory, links);
    correct(next, scale, stretch(memory + 16, ownDecay, ownGain, curvature, change));
  }
}
