/** From here up, the asymptotic series reaches 1e-15 before it diverges. */
const ASYMPTOTIC_FROM = 20;
const LAST_TERM = 1e-15;

/** e⁻ˣ I₀(x) for x ≥ 0, which stays finite where I₀ itself overflows. */
export function scaledBesselI0(x: number): number {
  const isLarge = x >= ASYMPTOTIC_FROM;
  let sum = 1;
  for (let k = 1, term = 1; term > LAST_TERM * sum; k++) {
    term *= isLarge ? ((2 * k - 1) * (2 * k - 1)) / (8 * k * x) : (x * x) / (4 * k * k);
    sum += term;
  }
  return isLarge ? sum / Math.sqrt(2 * Math.PI * x) : sum * Math.exp(-x);
}
