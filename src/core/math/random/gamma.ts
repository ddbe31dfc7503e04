/** From the start below, this many of Newton's steps reach rounding. */
const STEPS = 5;

/** The x with P(X > x) = (1 + x) exp(−x) = `survival`: a gamma variable of shape 2 and scale 1. */
export function gammaTwoExceededBy(survival: number): number {
  const level = -Math.log(survival);
  if (level === 0 || level === Infinity) return Math.abs(level);
  // x − ln(1 + x) is convex and this is past its root, so the steps close in from one side.
  let x = level + Math.sqrt(2 * level);
  for (let step = 0; step < STEPS; step++) x -= ((x - Math.log1p(x) - level) * (1 + x)) / x;
  return x;
}
