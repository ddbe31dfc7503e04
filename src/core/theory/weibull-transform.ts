/** Parts of the integrand this many nepers below its peak are left out. */
const TAIL_NEPERS = 32;

/** The error falls about as exp(−9 / step), so a slightly longer step loses whole digits. */
const STEP = 0.25;

/** The shape of a gamma variable of unit scale: 1 for a Swerling 1 target, 2 for Swerling 3. */
export type GammaShape = 1 | 2;

/** P(G < z) for each shape of G, with its digits kept at small z. */
const CHANCE_BELOW = {
  1: (z: number) => -Math.expm1(-z),
  2: (z: number) =>
    z < 0.01
      ? z * z * (1 / 2 - z * (1 / 3 - z * (1 / 8 - z * (1 / 30 - z / 144))))
      : -Math.expm1(-z) - z * Math.exp(-z),
};

/**
 * t ↦ P(A < t Bᵖ) for gamma variables A and B, to full relative accuracy for t ≤ 1.
 *
 * Over g = ln B the integrand is smooth and dies away on both sides, where the trapezoid rule
 * converges geometrically. Its terms are all positive, so nothing cancels however small t is.
 */
function chanceBelowPower(
  shapeA: GammaShape,
  shapeB: GammaShape,
  power: number,
): (t: number) => number {
  const step = STEP / Math.max(1, power);
  const first = -TAIL_NEPERS / (1 + power);
  const last = Math.log(TAIL_NEPERS + 4 * (shapeB + shapeA * power));
  const weights: number[] = [];
  const powers: number[] = [];
  for (let node = 0; first + node * step <= last; node++) {
    const g = first + node * step;
    weights.push(step * Math.exp(shapeB * g - Math.exp(g)));
    powers.push(Math.exp(power * g));
  }

  const chanceBelow = CHANCE_BELOW[shapeA];
  return (t) => {
    let sum = 0;
    for (let node = 0; node < weights.length; node++)
      sum += weights[node]! * chanceBelow(t * powers[node]!);
    return sum;
  };
}

/**
 * ln ν ↦ ln((1 − J) / J), by quadrature of equation (8), for one Weibull shape α.
 *
 * W is E^(1/α), so 1 − J = E[1 − exp(−ν E^(1/α))]. Averaging over the target's RCS last, and not
 * the scatterer's, gives J = E[1 − exp(−ν^(−α) E^α)]. Each form serves where its value is small.
 * In general 1 − J is P(G < νW), where G is the target's gamma variable.
 */
export function logOddsByQuadrature(
  shape: number,
  target: GammaShape = 1,
): (lnStrength: number) => number {
  const oneMinusJ = chanceBelowPower(target, 1, 1 / shape);
  const j = chanceBelowPower(1, target, shape);
  const logOdds = (chance: number) => Math.log(chance / (1 - chance));
  return (lnStrength) =>
    lnStrength <= 0
      ? logOdds(oneMinusJ(Math.exp(lnStrength)))
      : -logOdds(j(Math.exp(-shape * lnStrength)));
}
