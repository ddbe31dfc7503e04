import type { Warning } from "../../errors.ts";
import type { Steps } from "../../math/steps.ts";
import { hasFormula } from "../../scenario/model-options.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { coverageSteps } from "./coverage.ts";
import { validityWarnings } from "./validity.ts";

/** P_DC, with how it was found and what to bear in mind. */
export interface Coverage {
  /**
   * P_DC: the chance that the echo is at least the threshold times clutter plus noise. It is null,
   * with the warning `too-costly`, where it has no formula and a simulation would take too long.
   */
  pdc: number | null;
  /** How `pdc` was found. */
  method: "formula" | "simulated";
  warnings: Warning[];
}

function tooCostly({ clusterSize }: Scenario): Warning {
  const withFormula =
    clusterSize > 0
      ? "With clusters, a formula needs a Swerling 1 or 3 target and echoes that add as powers."
      : "A Swerling 1 or 3 target, or echoes that add as powers, would have a formula.";
  return {
    code: "too-costly",
    message: `This mix of target and clutter has no formula, and its range cell holds too many scatterers to simulate. ${withFormula}`,
  };
}

export function* checkedCoverage(scenario: Scenario): Steps<Coverage> {
  const pdc = yield* coverageSteps(scenario);
  const warnings = validityWarnings(scenario);
  return {
    pdc,
    method: hasFormula(scenario) ? "formula" : "simulated",
    warnings: pdc === null ? [...warnings, tooCostly(scenario)] : warnings,
  };
}
