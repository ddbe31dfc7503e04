import { isProductOfFactors, TARGET_LAW } from "../../core/scenario/model-options.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { coverageExponents, noiseOnlyCoverage } from "../../core/theory/coverage.ts";
import { adviceFor } from "./advice.ts";
import { checkedCoverage, type Coverage } from "../../core/studies/coverage/checked-coverage.ts";
import { coverageSteps } from "../../core/studies/coverage/coverage.ts";
import { withoutNoise, type Limit } from "./limit.ts";

/** A scenario's P_DC, with what explains it. */
export interface Summary extends Coverage {
  /** P_DC with no clutter. Times `clutterFactor`, it is P_DC. */
  noiseFactor: number;
  /** Of the looks that noise leaves, the share that clutter leaves too. Null if that is unknown. */
  clutterFactor: number | null;
  /** What limits P_DC, and one sentence on what would help. It comes last, and needs a P_DC. */
  advice?: { limit: Limit; sentence: string };
}

/** Below this a quotient of two probabilities has lost its digits. */
export const MIN_DIVISOR = 1e-290;

export function* clutterFactorOf(scenario: Scenario, pdc: number | null, noiseFactor: number) {
  if (pdc === null) return null;
  // Theorem 1 has the factor itself, which is still there when the product underflows.
  if (pdc < MIN_DIVISOR && isProductOfFactors(scenario))
    return Math.exp(-coverageExponents(scenario).clutter);
  if (noiseFactor > MIN_DIVISOR) return Math.min(1, pdc / noiseFactor);
  // Only an exponential echo meets the clutter with the same chance whatever the noise.
  if (TARGET_LAW[scenario.targetModel] !== "exponential") return null;
  return yield* coverageSteps(withoutNoise(scenario));
}

/** It reports the numbers as soon as it has them, since the advice costs several more. */
export function* summary(scenario: Scenario): Generator<Summary | undefined, Summary, void> {
  const coverage = yield* checkedCoverage(scenario);
  const { pdc } = coverage;
  const noiseFactor = noiseOnlyCoverage(scenario);
  const clutterFactor = yield* clutterFactorOf(scenario, pdc, noiseFactor);
  const numbers = { ...coverage, noiseFactor, clutterFactor };
  if (pdc === null) return numbers;
  yield numbers;
  return { ...numbers, advice: yield* adviceFor(scenario, pdc) };
}
