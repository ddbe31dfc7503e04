const EULER_GAMMA = 0.5772156649015329;

/** Jₙ(x) and Yₙ(x), indexed by the order n. The Hankel function H⁽¹⁾ₙ is J + iY. */
export interface BesselOrders {
  j: Float64Array;
  y: Float64Array;
}

/** Jₙ(x) from order 0 to where it is negligible, by Miller's downward recurrence. */
function firstKind(x: number, maxOrder: number): Float64Array {
  const top = Math.ceil(Math.max(maxOrder, x) + 12 * Math.cbrt(x) + 16);
  const j = new Float64Array(top + 2);
  // The ratios Jₙ / Jₙ₋₁ come first: unlike the values, they cannot overflow at a tiny x.
  for (let n = top; n >= 1; n--) j[n] = 1 / ((2 * n) / x - j[n + 1]! || Number.EPSILON);
  j[0] = 1;
  let norm = 1; // J₀ + 2 J₂ + 2 J₄ + … is 1.
  for (let n = 1; n <= top; n++) {
    j[n] = j[n]! * j[n - 1]!;
    if (n % 2 === 0) norm += 2 * j[n]!;
  }
  return j.map((value) => value / norm);
}

/** Y₀ and Y₁ from Neumann's series in the Jₙ, and the rest upwards, the stable way for Y. */
function secondKind(x: number, maxOrder: number, j: Float64Array): Float64Array {
  const logarithm = Math.log(x / 2) + EULER_GAMMA;
  let y0 = logarithm * j[0]!;
  let y1 = logarithm * j[1]! - j[0]! / x;
  for (let k = 1; 2 * k + 1 < j.length; k++) {
    const weight = (k % 2 === 0 ? 1 : -1) / k;
    y0 -= 2 * weight * j[2 * k]!;
    y1 += weight * (j[2 * k - 1]! - j[2 * k + 1]!);
  }
  const y = new Float64Array(Math.max(2, maxOrder + 1));
  y.set([(2 / Math.PI) * y0, (2 / Math.PI) * y1]);
  for (let n = 1; n < maxOrder; n++) {
    y[n + 1] = Number.isFinite(y[n]) ? ((2 * n) / x) * y[n]! - y[n - 1]! : -Infinity;
  }
  return y;
}

/** Every order from 0 to `maxOrder` in one pass, as a modal series needs them. x is positive. */
export function besselOrders(x: number, maxOrder: number): BesselOrders {
  const j = firstKind(x, maxOrder);
  const y = secondKind(x, maxOrder, j);
  return { j: j.subarray(0, maxOrder + 1), y: y.subarray(0, maxOrder + 1) };
}

/** The derivative of order n, from a list of J or of Y that reaches order n + 1. */
export function besselDerivative(orders: Float64Array, n: number): number {
  return n === 0 ? -orders[1]! : (orders[n - 1]! - orders[n + 1]!) / 2;
}

/** |H₀(x)|: how the field of a line source falls in free space, at x = kr. */
export function hankelMagnitude(x: number): number {
  const { j, y } = besselOrders(x, 0);
  return Math.hypot(j[0]!, y[0]!);
}
