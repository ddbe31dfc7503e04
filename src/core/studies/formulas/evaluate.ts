import type { Warning } from "../../errors.ts";
import type { ScenarioInput } from "../../scenario/parameters.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { RESULT_FORMULAS } from "./result-formulas.ts";
import { validityWarnings } from "./validity.ts";

export interface Evaluation {
  /** P_DC: the chance that the echo is at least the threshold times clutter plus noise. */
  pdc: number;
  /** How `pdc` was found. */
  method: "formula";
  /** The chance that one scatterer at the target's range, with no noise, leaves the target seen. */
  j: number;
  /** The target's mean echo over the noise. */
  snrDb: number;
  rangeCellM: number;
  /** The power past which P_DC can gain only 1% more. */
  saturationPowerDbm: number;
  /** The bandwidth that maximises P_DC, or null if there is no peak. */
  optimumBandwidthHz: number | null;
  /** The threshold at which this bandwidth is the optimum one against bright clutter. */
  matchedThreshold: number;
  warnings: Warning[];
}

/** The formulas' results for a scenario. Keys left out take their defaults. */
export function evaluate(input?: ScenarioInput): Evaluation {
  const scenario = resolveScenario(input);
  return {
    pdc: RESULT_FORMULAS.pdc(scenario),
    method: "formula",
    j: RESULT_FORMULAS.j(scenario),
    snrDb: RESULT_FORMULAS.snrDb(scenario),
    rangeCellM: RESULT_FORMULAS.rangeCellM(scenario),
    saturationPowerDbm: RESULT_FORMULAS.saturationPowerDbm(scenario),
    optimumBandwidthHz: RESULT_FORMULAS.optimumBandwidthHz(scenario),
    matchedThreshold: RESULT_FORMULAS.matchedThreshold(scenario),
    warnings: validityWarnings(scenario),
  };
}
