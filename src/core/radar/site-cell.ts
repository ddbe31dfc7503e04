/** What competes with a target dead ahead. Each power is in units of its mean echo over γ. */
export interface Cell {
  /** ln n₀. */
  lnNoiseTerm: number;
  /** ln(ν w) for each point whose RCS is the scenario's Weibull variable. */
  lnFluctuating: number[];
  /** ln(γ w σ / σ_t), after suppression, for each point with an RCS of its own. */
  lnSteady: number[];
}

/** P_DC at one range, against ln G(θ_t), the antenna's gain towards the target. */
export type CoverageByGain = (lnTargetGain: number) => number;

/** The largest of some logarithms, which may be too many to spread into `Math.max`. */
export function largest(values: readonly number[]): number {
  let most = -Infinity;
  for (const value of values) if (value > most) most = value;
  return most;
}
