// Yee's scheme with H eliminated: E⁺ = 2E − E⁻ + (S²/ε) ∇²E, for Courant number S. E⁺ overwrites
// E⁻, so two arrays hold the whole state. Every cell is first stepped as air, and then corrected.
import { centreWeight, neighbourWeight } from "./weights";

/** The sum of each cell's four neighbours. `earlier` is the vector to the left of `here`. */
function around(earlier: v128, here: v128, right: v128, below: v128, above: v128): v128 {
  const left = f32x4.shuffle(earlier, here, 3, 4, 5, 6);
  return f32x4.add(f32x4.add(left, right), f32x4.add(below, above));
}

function stepVector(next: i32, here: v128, neighbours: v128, side: v128, own: v128): void {
  const kept = f32x4.sub(f32x4.mul(own, here), v128.load(next));
  v128.store(next, f32x4.add(f32x4.mul(side, neighbours), kept));
}

/**
 * Steps `length` bytes of two rows. Nearly all the time goes here. Each row is the other's
 * neighbour, which saves loads, and two vectors a turn halve the cost of the loop itself.
 */
export function stepAir(now: i32, next: i32, length: i32, stride: i32): void {
  const side = neighbourWeight();
  const own = centreWeight();
  let low = v128.load(now - 16);
  let high = v128.load(now + stride - 16);
  for (const end = now + length; now < end; now += 32, next += 32) {
    const below = now - stride;
    const upper = now + stride;
    const above = upper + stride;
    const nextUpper = next + stride;

    const a = v128.load(now);
    const b = v128.load(upper);
    stepVector(next, a, around(low, a, v128.load(now, 4), v128.load(below), b), side, own);
    stepVector(nextUpper, b, around(high, b, v128.load(upper, 4), a, v128.load(above)), side, own);

    low = v128.load(now, 16);
    high = v128.load(upper, 16);
    const aroundLow = around(a, low, v128.load(now, 20), v128.load(below, 16), high);
    const aroundHigh = around(b, high, v128.load(upper, 20), low, v128.load(above, 16));
    stepVector(next + 16, low, aroundLow, side, own);
    stepVector(nextUpper + 16, high, aroundHigh, side, own);
  }
}

/**
 * Adds (S²/ε − S²) ∇²E to `length` bytes of one row. In a conductor that takes back exactly what
 * the step in air added, since both sum the neighbours in one order, so its field stays at 0.
 */
export function addMaterial(now: i32, next: i32, length: i32, stride: i32, contrasts: i32): void {
  let earlier = v128.load(now - 16);
  for (const end = now + length; now < end; now += 16, next += 16, contrasts += 16) {
    const here = v128.load(now);
    const twice = f32x4.add(here, here);
    const below = v128.load(now - stride);
    const neighbours = around(earlier, here, v128.load(now, 4), below, v128.load(now + stride));
    const curvature = f32x4.sub(neighbours, f32x4.add(twice, twice));
    v128.store(next, f32x4.add(v128.load(next), f32x4.mul(v128.load(contrasts), curvature)));
    earlier = here;
  }
}
