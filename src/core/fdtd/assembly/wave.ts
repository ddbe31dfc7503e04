// Yee's scheme with H eliminated: E⁺ = 2E − E⁻ + (S²/ε) ∇²E, for Courant number S. E⁺ overwrites
// E⁻, so two arrays hold the whole state. Each function steps `length` bytes of one row.
import { centreWeight, neighbourWeight } from "./weights";

/** The sum of the left and right neighbours of each cell of `here`. */
function across(left: v128, here: v128, right: v128): v128 {
  return f32x4.add(f32x4.shuffle(left, here, 3, 4, 5, 6), f32x4.shuffle(here, right, 1, 2, 3, 4));
}

function stepVector(
  here: v128,
  beside: v128,
  below: i32,
  above: i32,
  next: i32,
  side: v128,
  own: v128,
): void {
  const around = f32x4.add(beside, f32x4.add(v128.load(below), v128.load(above)));
  const kept = f32x4.sub(f32x4.mul(own, here), v128.load(next));
  v128.store(next, f32x4.add(f32x4.mul(side, around), kept));
}

/** Nearly all the time goes here. Four vectors a turn halve the instructions that each one takes. */
export function stepAir(now: i32, next: i32, length: i32, stride: i32): void {
  const side = neighbourWeight();
  const own = centreWeight();
  const end = now + length;
  let left = v128.load(now - 16);
  let a = v128.load(now);
  for (; now + 64 <= end; now += 64, next += 64) {
    const below = now - stride;
    const above = now + stride;
    const b = v128.load(now, 16);
    const c = v128.load(now, 32);
    const d = v128.load(now, 48);
    const right = v128.load(now, 64);
    stepVector(a, across(left, a, b), below, above, next, side, own);
    stepVector(b, across(a, b, c), below + 16, above + 16, next + 16, side, own);
    stepVector(c, across(b, c, d), below + 32, above + 32, next + 32, side, own);
    stepVector(d, across(c, d, right), below + 48, above + 48, next + 48, side, own);
    left = d;
    a = right;
  }
  for (; now < end; now += 16, next += 16) {
    const right = v128.load(now, 16);
    stepVector(a, across(left, a, right), now - stride, now + stride, next, side, own);
    left = a;
    a = right;
  }
}

/** A conductor's coefficient is 0, which leaves its field at 0 for ever. */
export function stepMaterial(
  now: i32,
  next: i32,
  length: i32,
  stride: i32,
  coefficients: i32,
): void {
  for (let at = 0; at < length; at += 16) {
    const here = v128.load(now + at);
    const twice = f32x4.add(here, here);
    const across = f32x4.add(v128.load(now + at - 4), v128.load(now + at + 4));
    const along = f32x4.add(v128.load(now + at - stride), v128.load(now + at + stride));
    const curvature = f32x4.add(f32x4.sub(across, twice), f32x4.sub(along, twice));
    const kept = f32x4.sub(twice, v128.load(next + at));
    v128.store(next + at, f32x4.add(f32x4.mul(v128.load(coefficients + at), curvature), kept));
  }
}
