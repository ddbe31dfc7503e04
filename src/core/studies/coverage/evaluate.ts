import type { ScenarioInput } from "../../scenario/parameters.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { runToEnd } from "../../math/steps.ts";
import { checkedCoverage, type Coverage } from "./checked-coverage.ts";
import { RESULT_FORMULAS } from "./result-formulas.ts";

export interface Evaluation extends Coverage {
  /** The chance that one scatterer at the target's range, with no noise, leaves a Swerling 1 target seen. */
  j: number;
  /** The target's mean echo over the noise, with no shadow. */
  snrDb: number;
  rangeCellM: number;
  /** The power at which the mean echo is 100 times what the noise alone calls for. Null with shadows. */
  saturationPowerDbm: number | null;
  /** The bandwidth that maximises P_DC. Null with no peak, or where P_DC is simulated. */
  optimumBandwidthHz: number | null;
  /**
   * The threshold at which this bandwidth is the optimum one against bright clutter. Null with a
   * beam, an integration time or shadows.
   */
  matchedThreshold: number | null;
  /** The Doppler filter's gain for the target, which `snrDb` includes. Null for one pulse. */
  dopplerGainDb: number | null;
  /** That gain over the filter's gain for the clutter. Null for one pulse. */
  dopplerImprovementDb: number | null;
}

/** The results for a scenario. Keys left out take their defaults. */
export function evaluate(input?: ScenarioInput): Evaluation {
  const scenario = resolveScenario(input);
  const { pdc, method, warnings } = runToEnd(checkedCoverage(scenario));
  return {
    pdc,
    method,
    j: RESULT_FORMULAS.j(scenario),
    snrDb: RESULT_FORMULAS.snrDb(scenario),
    rangeCellM: RESULT_FORMULAS.rangeCellM(scenario),
    saturationPowerDbm: RESULT_FORMULAS.saturationPowerDbm(scenario),
    optimumBandwidthHz: RESULT_FORMULAS.optimumBandwidthHz(scenario),
    matchedThreshold: RESULT_FORMULAS.matchedThreshold(scenario),
    dopplerGainDb: RESULT_FORMULAS.dopplerGainDb(scenario),
    dopplerImprovementDb: RESULT_FORMULAS.dopplerImprovementDb(scenario),
    warnings,
  };
}
