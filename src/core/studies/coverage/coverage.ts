import { hasFormula } from "../../scenario/model-options.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { detectionCoverage } from "../../theory/coverage.ts";
import { runToEnd, type Steps } from "../../math/steps.ts";
import { simulatedCoverage } from "./simulated-coverage.ts";

export interface CoverageOptions {
  /** The 95% half-width that a simulation aims for. A formula ignores it. */
  halfWidth?: number;
}

/** P_DC by formula, or else by simulation. Null where a simulation would cost too much. */
export function* coverageSteps(
  scenario: Scenario,
  options: CoverageOptions = {},
): Steps<number | null> {
  if (hasFormula(scenario)) return detectionCoverage(scenario);
  return yield* simulatedCoverage(scenario, options);
}

/** `coverageSteps`, all at once. */
export function coverageOf(scenario: Scenario, options?: CoverageOptions): number | null {
  return runToEnd(coverageSteps(scenario, options));
}
