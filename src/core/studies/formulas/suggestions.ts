import { formatQuantity } from "../../scenario/format.ts";
import {
  acceptedRange,
  PARAMETERS,
  type NumericKey,
  type Scenario,
} from "../../scenario/parameters.ts";
import { detectionCoverage } from "../../theory/coverage.ts";
import type { Evaluation } from "./evaluate.ts";

/** A result that can be applied to the scenario as a new value of one key. */
export interface Suggestion {
  result: "optimumBandwidthHz" | "saturationPowerDbm" | "matchedThreshold";
  key: NumericKey;
  value: number | null;
  /** The P_DC that applying it gives. Null exactly when `whyNot` is set. */
  pdc: number | null;
  whyNot: string | null;
}

const APPLIED_TO = [
  ["optimumBandwidthHz", "bandwidthHz"],
  ["saturationPowerDbm", "txPowerDbm"],
  ["matchedThreshold", "thresholdRatio"],
] as const;

export function whyNoOptimum(scenario: Scenario): string {
  if (scenario.clutterDensityPerM2 === 0)
    return "With no clutter there is no optimum: a narrower band is always better.";
  const { min, max } = PARAMETERS.bandwidthHz;
  const coverageAt = (bandwidthHz: number) => detectionCoverage({ ...scenario, bandwidthHz });
  const edge = coverageAt(max) > coverageAt(min) ? max : min;
  return `No bandwidth does better than ${formatQuantity(edge, "Hz")}, where the accepted range ends.`;
}

function whyRefused(scenario: Scenario, key: NumericKey, value: number): string | null {
  if (key === "thresholdRatio" && scenario.clutterDensityPerM2 === 0)
    return "With no clutter there is nothing to match the threshold to.";
  const { min, max } = acceptedRange(key, scenario);
  const { unit } = PARAMETERS[key];
  if (value < min) return `It is below the least accepted value, ${formatQuantity(min, unit)}.`;
  if (value > max) return `It is above the greatest accepted value, ${formatQuantity(max, unit)}.`;
  return null;
}

export function suggestionsFor(scenario: Scenario, evaluation: Evaluation): Suggestion[] {
  return APPLIED_TO.map(([result, key]) => {
    const value = evaluation[result];
    const whyNot = value === null ? whyNoOptimum(scenario) : whyRefused(scenario, key, value);
    const pdc = whyNot === null ? detectionCoverage({ ...scenario, [key]: value }) : null;
    return { result, key, value, pdc, whyNot };
  });
}
