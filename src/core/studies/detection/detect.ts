import type { Warning } from "../../errors.ts";
import { isProductOfFactors } from "../../scenario/model-options.ts";
import type { Scenario, ScenarioInput } from "../../scenario/parameters.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { validityWarnings } from "../coverage/validity.ts";
import { siteShares, SITES_TOO_COSTLY } from "./site-shares.ts";
import { runToEnd } from "../../math/steps.ts";
import { detection, requiredSnrDb } from "./detection.ts";

export interface Detection {
  /** P_D: the chance of an alarm with the target there, from a detector set for `falseAlarmRate`. */
  pd: number | null;
  /** The chance of an alarm with no target, over all layouts. A CFAR's can far exceed its setting. */
  actualFalseAlarmRate: number | null;
  /** The SNR of one look that reaches `requiredPd` in noise alone. Null if false alarms alone do. */
  requiredSnrDb: number | null;
  method: "formula" | "simulated";
  /** The share of layouts whose own P_DC is at least `requiredPdc`. */
  siteFraction: number | null;
  warnings: Warning[];
}

/** `siteFraction` alone, for a checked scenario. */
export function siteResult(scenario: Scenario): Pick<Detection, "siteFraction" | "warnings"> {
  const shareReaching = runToEnd(siteShares(scenario));
  return {
    siteFraction: shareReaching?.(scenario.requiredPdc) ?? null,
    warnings: !shareReaching && isProductOfFactors(scenario) ? [SITES_TOO_COSTLY] : [],
  };
}

/** The results that cost more than `evaluate`'s. Keys left out take their defaults. */
export function detect(input?: ScenarioInput): Detection {
  const scenario = resolveScenario(input);
  const { pd, actualFalseAlarmRate, method, warnings } = runToEnd(detection(scenario));
  const sites = siteResult(scenario);
  return {
    pd,
    actualFalseAlarmRate,
    requiredSnrDb: requiredSnrDb(scenario),
    method,
    siteFraction: sites.siteFraction,
    warnings: [...validityWarnings(scenario), ...warnings, ...sites.warnings],
  };
}
