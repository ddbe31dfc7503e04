import type { Scenario } from "../../scenario/parameters.ts";
import { waveCoverage } from "../../theory/wave-theory.ts";
import { detectionCoverage } from "../../theory/coverage.ts";
import type { Theories } from "./result.ts";

/** A line source's power falls as 1/r on each leg. The cylinders take their size from their echo. */
export function inTwoDimensions(scenario: Scenario): Scenario {
  return { ...scenario, pathLossExponent: 1, clutterWidthM: 0, clutterHeightM: null };
}

export function theoriesOf(scenario: Scenario): Theories {
  const flat = inTwoDimensions(scenario);
  return {
    theorem1: detectionCoverage({ ...flat, cellModel: "narrow", clutterSum: "incoherent" }),
    coherentTheory: detectionCoverage({ ...flat, cellModel: "gaussian", clutterSum: "coherent" }),
    waveTheory: waveCoverage(flat),
  };
}
