import { castsShadows } from "../../clutter/blockers.ts";
import { linkBudget } from "../../radar/link-budget.ts";
import { TARGET_LAW } from "../../scenario/model-options.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { noiseOnlyCoverage } from "../../theory/coverage.ts";
import { clutterExponent, NOISE_EXPONENT } from "../../theory/incoherent-exponent.ts";
import { shadowedNoiseCoverage } from "../../theory/shadowed-coverage.ts";

/** Chernoff's bound is tried at this rate, over the room that noise leaves the clutter. */
const CHERNOFF_RATE = 8;

/** The room given to the clutter beside a fluctuating target, as a share of its mean echo. */
const FLUCTUATING_ROOM = 0.003;

/**
 * Limits on P_DC for any model, with no trials. They come from Theorem 1's exponent Λ(s), since
 * exp(−Λ(s)) is the mean of exp(−sC) over the clutter's summed power C. Ours.
 */
export function coverageBounds(scenario: Scenario): { low: number; high: number } {
  if (castsShadows(scenario)) return { low: 0, high: shadowedNoiseCoverage(scenario) };
  const inNoise = noiseOnlyCoverage(scenario);
  const { lnNoiseTerm, lnClutterStrength } = linkBudget(scenario);
  const noise = Math.exp(lnNoiseTerm);
  const isSteady = TARGET_LAW[scenario.targetModel] === "steady";
  const room = isSteady ? 1 - noise : FLUCTUATING_ROOM;
  if (inNoise === 0 || room <= 0) return { low: 0, high: inNoise };
  const exponentAt = (rate: number) =>
    clutterExponent(scenario, lnClutterStrength + Math.log(rate / room));

  // By Markov, powers or waves overflow the room with a chance of at most min(1, C / room).
  const overflow = Math.expm1(-exponentAt(1)) / Math.expm1(-1);
  const leavesRoom = isSteady ? 1 : Math.exp(-NOISE_EXPONENT[scenario.targetModel](noise + room));
  const low = leavesRoom * Math.max(0, 1 - overflow);
  // Waves can cancel, so only powers are sure to hide the target.
  if (!isSteady || scenario.clutterSum === "coherent") return { low, high: inNoise };
  return { low, high: Math.min(1, Math.exp(CHERNOFF_RATE - exponentAt(CHERNOFF_RATE))) };
}
