import { clamp } from "../../math/spacing.ts";
import { cellWeights, type CellWeights } from "../../radar/cell-weights.ts";
import { linkBudget } from "../../radar/link-budget.ts";
import type { TargetModel } from "../../scenario/model-options.ts";
import { byTargetLaw } from "../../scenario/model-options.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { phasorFactor } from "./phasor-factor.ts";

/** Above this, exp(−t) leaves nothing of the integrand. Below the other end, P_DC is as good as 0. */
const LN_T = { max: 3.3, min: -80 };

/** The share of the integral that may be left to the closed form of its lower tail. */
const TOLERANCE = 1e-8;

/** The shape of the gamma law of the target's RCS. */
const GAMMA_SHAPE: Record<TargetModel, 1 | 2 | null> = byTargetLaw({
  steady: null,
  exponential: 1,
  gamma: 2,
});

/** The trapezoid rule's step in ln t. Alike scatterers make Φ ring, which takes a shorter one. */
function stepFor(shape: number): number {
  return (2 * Math.PI) / (12 + 6 * shape);
}

/** ln t ↦ Φ(2√t): the characteristic function of the summed clutter waves. */
function characteristicFunction(
  scenario: Scenario,
  { lnWeights, areasM2 }: CellWeights,
  lnStrength: number,
): (lnT: number) => number {
  const factor = phasorFactor(scenario.weibullShape);
  return (lnT) => {
    let areaM2 = 0;
    for (let node = 0; node < lnWeights.length; node++)
      areaM2 += areasM2[node]! * factor(lnT + lnStrength + lnWeights[node]!);
    return Math.exp(-scenario.clutterDensityPerM2 * areaM2);
  };
}

/**
 * The target's ln g ↦ P_DC when the clutter's echoes add as waves, for a Swerling 1 or Swerling 3
 * target. Ours.
 *
 * With t = k²/4, L(u) = exp(−u n₀) ∫ exp(−t) Φ(2√(ut)) dt. Swerling 1 is L(1). Swerling 3 is
 * L(2) − 2L′(2), which is the same integral at u = 2 with the extra factor 2 + 2n₀ − t.
 *
 * `diffusePower` is the mean power, in the units of n₀, of a complex Gaussian that joins the sum.
 */
export function coherentCoverageByGain(
  scenario: Scenario,
  weights: CellWeights,
  diffusePower = 0,
): (lnGain: number) => number {
  const { lnNoiseTerm, lnClutterStrength } = linkBudget(scenario);
  const u = GAMMA_SHAPE[scenario.targetModel];
  if (u === null) throw new Error("A steady target in a coherent sum has no formula.");
  const phi = characteristicFunction(scenario, weights, lnClutterStrength + Math.log(u));
  const lnDiffuse = Math.log(u * diffusePower);
  const step = stepFor(scenario.weibullShape);
  // The trapezoid rule may start anywhere, so every gain can use the same values of Φ.
  const known = new Map<number, number>();
  const phiAt = (node: number) => {
    const lnT = LN_T.max - node * step;
    if (!known.has(node)) known.set(node, phi(lnT) * Math.exp(-Math.exp(lnT + lnDiffuse)));
    return known.get(node)!;
  };

  return (lnGain) => {
    const noise = u * Math.exp(lnNoiseTerm - lnGain);
    const noiseFactor = Math.exp(-noise);
    if (noiseFactor === 0) return 0;
    let sum = 0;
    let lowerTail = 0;
    let node = Math.floor(lnGain / step);
    for (let lnT = LN_T.max + lnGain - node * step; lnT > LN_T.min; lnT -= step) {
      const t = Math.exp(lnT);
      const level = Math.exp(-t) * phiAt(node++);
      const term = step * t * level * (u === 2 ? 2 + noise - t : 1);
      sum += term;
      // Once the level has all but reached 1, the remaining terms are a geometric series.
      lowerTail = term / Math.expm1(step);
      if (t * (1 - level) < TOLERANCE * sum) break;
    }
    return clamp(noiseFactor * (sum + lowerTail), 0, 1);
  };
}

/** P_DC with no shadows when the clutter's echoes add as waves. */
export function coherentCoverage(scenario: Scenario): number {
  return coherentCoverageByGain(scenario, cellWeights(scenario))(0);
}
