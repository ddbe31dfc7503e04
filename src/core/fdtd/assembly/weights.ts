// A step in air weighs a cell and its four neighbours. The weights are kept as vectors in memory
// because V8 would otherwise rebuild them on every turn of a loop.
const WEIGHTS = memory.data(32, 16);

export function setWeights(courantSquared: f32): void {
  v128.store(WEIGHTS, f32x4.splat(courantSquared));
  v128.store(WEIGHTS, f32x4.splat(2 - 4 * courantSquared), 16);
}

export function neighbourWeight(): v128 {
  return v128.load(WEIGHTS);
}

export function centreWeight(): v128 {
  return v128.load(WEIGHTS, 16);
}
