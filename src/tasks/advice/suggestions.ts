import { formatQuantity } from "../../core/quantity/format.ts";
import { buildableRange } from "../../core/scenario/levers.ts";
import {
  acceptedRange,
  PARAMETERS,
  type NumericKey,
  type Scenario,
} from "../../core/scenario/parameters.ts";
import { coverageSteps } from "../../core/studies/coverage/coverage.ts";
import { RESULT_FORMULAS } from "../../core/studies/coverage/result-formulas.ts";
import {
  NO_SATURATION,
  whyNoMatchedThreshold,
  whyNoOptimum,
} from "../../core/studies/coverage/why-none.ts";
import { additionsInUse } from "./additions.ts";

const APPLIED_TO = {
  optimumBandwidthHz: "bandwidthHz",
  saturationPowerDbm: "txPowerDbm",
  matchedThreshold: "thresholdRatio",
} as const;

export type SuggestedResult = keyof typeof APPLIED_TO;

/** A result that can be applied to the scenario as a new value of one key. */
export interface Suggestion {
  key: NumericKey;
  value: number | null;
  /** The P_DC that applying it gives. Null if it cannot be applied, or that P_DC is not known. */
  pdc: number | null;
  /** Why it cannot be applied. */
  whyNot: string | null;
}

function whyRefused(scenario: Scenario, key: NumericKey, value: number | null): string | null {
  if (value === null && key === "txPowerDbm") return NO_SATURATION;
  if (value === null)
    return key === "bandwidthHz" ? whyNoOptimum(scenario) : whyNoMatchedThreshold(scenario);
  if (key === "thresholdRatio" && scenario.clutterDensityPerM2 === 0)
    return "With no clutter there is nothing to match the threshold to.";
  if (key === "thresholdRatio" && scenario.metric === "pd")
    return "The requirement is on P_D, whose threshold comes from the false-alarm rate.";
  const { min, max } = acceptedRange(key, scenario);
  const { unit } = PARAMETERS[key];
  if (value < min) return `It is below the least accepted value, ${formatQuantity(min, unit)}.`;
  if (value > max) return `It is above the greatest accepted value, ${formatQuantity(max, unit)}.`;
  // The paper's own optimum lies above its carrier, and its readers must be able to try it.
  if (additionsInUse(scenario).length > 0 && value > buildableRange(key, scenario).max)
    return `A carrier of ${formatQuantity(scenario.carrierHz, "Hz")} cannot have so wide a band.`;
  return null;
}

/** It reports the value first, since the P_DC that follows may need a simulation. */
export function* suggestion({
  scenario,
  result,
}: {
  scenario: Scenario;
  result: SuggestedResult;
}): Generator<Suggestion | undefined, Suggestion, void> {
  const key = APPLIED_TO[result];
  const value = RESULT_FORMULAS[result](scenario);
  const found = { key, value, pdc: null, whyNot: whyRefused(scenario, key, value) };
  if (found.whyNot !== null) return found;
  yield found;
  return { ...found, pdc: yield* coverageSteps({ ...scenario, [key]: value }) };
}
