import { castsShadows } from "../../core/clutter/blockers.ts";
import { isProductOfFactors, TARGET_LAW } from "../../core/scenario/model-options.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { coverageExponents, noiseOnlyCoverage } from "../../core/theory/coverage.ts";
import { adviceFor } from "./advice.ts";
import { checkedCoverage, type Coverage } from "../../core/studies/coverage/checked-coverage.ts";
import { coverageSteps } from "../../core/studies/coverage/coverage.ts";
import { withoutNoise, type Limit } from "./limit.ts";
import { lossesOf, suppressedCoverage, type Losses } from "./split.ts";

/** A scenario's P_DC, with what explains it. */
export interface Summary extends Coverage {
  /** P_DC with no clutter. Times the other factors, it is P_DC. */
  noiseFactor: number;
  /** What shadows multiply that by. Absent without them, and null if no look clears the noise. */
  shadowFactor?: number | null;
  /** Of the looks that noise and shadow leave, the share that clutter leaves too. Null if that is unknown. */
  clutterFactor: number | null;
  /** Null without a P_DC. */
  losses: Losses | null;
  /** What limits P_DC, and one sentence on what would help. It comes last, and needs a P_DC. */
  advice?: { limit: Limit; sentence: string };
}

/** Below this a quotient of two probabilities has lost its digits. */
export const MIN_DIVISOR = 1e-290;

export function shadowFactorOf(scenario: Scenario): number | null {
  if (!castsShadows(scenario)) return 1;
  const noiseFactor = noiseOnlyCoverage(scenario);
  return noiseFactor > MIN_DIVISOR ? suppressedCoverage(scenario) / noiseFactor : null;
}

export function* clutterFactorOf(scenario: Scenario, pdc: number | null) {
  if (pdc === null) return null;
  // Theorem 1 has the factor itself, which is still there when the product underflows.
  if (pdc < MIN_DIVISOR && isProductOfFactors(scenario))
    return Math.exp(-coverageExponents(scenario).clutter);
  const suppressed = suppressedCoverage(scenario);
  if (suppressed > MIN_DIVISOR) return Math.min(1, pdc / suppressed);
  // Only an unshadowed exponential echo meets the clutter with the same chance whatever the noise.
  if (TARGET_LAW[scenario.targetModel] !== "exponential" || castsShadows(scenario)) return null;
  return yield* coverageSteps(withoutNoise(scenario));
}

/** It reports the numbers as soon as it has them, since the advice costs several more. */
export function* summary(scenario: Scenario): Generator<Summary | undefined, Summary, void> {
  const coverage = yield* checkedCoverage(scenario);
  const { pdc } = coverage;
  const numbers = {
    ...coverage,
    noiseFactor: noiseOnlyCoverage(scenario),
    ...(castsShadows(scenario) && { shadowFactor: shadowFactorOf(scenario) }),
    clutterFactor: yield* clutterFactorOf(scenario, pdc),
    losses: pdc === null ? null : lossesOf(scenario, pdc),
  };
  if (pdc === null) return numbers;
  yield numbers;
  return { ...numbers, advice: yield* adviceFor(scenario, pdc) };
}
