/** Parts of the integrand this many nepers below its peak are left out. */
const TAIL_NEPERS = 32;

/** The error falls about as exp(−9 / step), so a slightly longer step loses whole digits. */
const STEP = 0.25;

/**
 * t ↦ E[1 − exp(−t Eᵖ)] for a unit exponential E, to full relative accuracy for t ≤ 1.
 *
 * Over g = ln E the integrand is smooth and dies away on both sides, where the trapezoid rule
 * converges geometrically. Its terms are all positive, so nothing cancels however small t is.
 */
function transformOfPower(power: number): (t: number) => number {
  const step = STEP / Math.max(1, power);
  const first = -TAIL_NEPERS / (1 + power);
  const last = Math.log(TAIL_NEPERS + 4 * (1 + power));
  const weights: number[] = [];
  const powers: number[] = [];
  for (let node = 0; first + node * step <= last; node++) {
    const g = first + node * step;
    weights.push(step * Math.exp(g - Math.exp(g)));
    powers.push(Math.exp(power * g));
  }

  return (t) => {
    let sum = 0;
    for (let node = 0; node < weights.length; node++)
      sum -= weights[node]! * Math.expm1(-t * powers[node]!);
    return sum;
  };
}

/**
 * ln ν ↦ ln((1 − J) / J), by quadrature of equation (8), for one Weibull shape α.
 *
 * W is E^(1/α), so 1 − J = E[1 − exp(−ν E^(1/α))]. Averaging over the target's RCS last, and not
 * the scatterer's, gives J = E[1 − exp(−ν^(−α) E^α)]. Each form serves where its value is small.
 */
export function logOddsByQuadrature(shape: number): (lnStrength: number) => number {
  const oneMinusJ = transformOfPower(1 / shape);
  const j = transformOfPower(shape);
  const logOdds = (chance: number) => Math.log(chance / (1 - chance));
  return (lnStrength) =>
    lnStrength <= 0
      ? logOdds(oneMinusJ(Math.exp(lnStrength)))
      : -logOdds(j(Math.exp(-shape * lnStrength)));
}
