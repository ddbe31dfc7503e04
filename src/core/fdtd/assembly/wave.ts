// Yee's scheme with H eliminated: E⁺ = 2E − E⁻ + (S²/ε) ∇²E, for Courant number S. E⁺ overwrites
// E⁻, so two arrays hold the whole state. Each function steps `length` bytes of one row.

// `left` points one cell before the vector, since a load's constant offset cannot be negative.
function stepVector(left: i32, below: i32, above: i32, next: i32, side: v128, own: v128): void {
  const across = f32x4.add(v128.load(left), v128.load(left, 8));
  const along = f32x4.add(v128.load(below), v128.load(above));
  const kept = f32x4.sub(f32x4.mul(own, v128.load(left, 4)), v128.load(next));
  v128.store(next, f32x4.add(f32x4.mul(side, f32x4.add(across, along)), kept));
}

export function stepAir(now: i32, next: i32, length: i32, stride: i32, coefficient: f32): void {
  const side = f32x4.splat(coefficient);
  const own = f32x4.splat(2 - 4 * coefficient);
  for (let at = 0; at < length; at += 16) {
    stepVector(now + at - 4, now + at - stride, now + at + stride, next + at, side, own);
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
