import { clamp } from "../../math/spacing.ts";
import { formatQuantity } from "../../scenario/format.ts";
import { PARAMETERS, type Scenario } from "../../scenario/parameters.ts";
import { detectionCoverage, type CoverageExponents } from "../../theory/coverage.ts";
import type { Evaluation } from "./evaluate.ts";

export type Limit = "noise" | "clutter" | "both" | "neither";

/** From this P_DC up, nothing is said to limit it. */
const AMPLE_COVERAGE = 0.99;

/** One exponent must be this many times the other to be named alone. */
const DOMINANCE = 3;

/** A change is worth advising if it wins back this share of the misses. */
const WORTHWHILE_SHARE = 0.05;

const NEGLIGIBLE = 1e-6;

const CAUSES = {
  noise: "Noise is the main limit",
  clutter: "Clutter is the main limit",
  both: "Noise and clutter both matter",
};

interface Remedy {
  action: string;
  pdc: number;
}

export function limitOf({ noise, clutter }: CoverageExponents): Limit {
  if (Math.exp(-noise - clutter) >= AMPLE_COVERAGE) return "neither";
  // The lesser cause still matters if it alone would halve P_DC.
  if (Math.min(noise, clutter) > Math.LN2) return "both";
  if (noise > DOMINANCE * clutter) return "noise";
  return clutter > DOMINANCE * noise ? "clutter" : "both";
}

function chance(value: number): string {
  return value < NEGLIGIBLE ? "almost 0" : formatQuantity(value, "probability");
}

/** The value is rounded first, so that typing in what the sentence says gives what it promises. */
function remedy(
  scenario: Scenario,
  key: "txPowerDbm" | "bandwidthHz" | "thresholdRatio",
  wanted: number,
  verb: string,
): Remedy {
  const { min, max, unit } = PARAMETERS[key];
  const value = clamp(Number(wanted.toPrecision(3)), min, max);
  return {
    action: `${verb} to ${formatQuantity(value, unit)}`,
    pdc: detectionCoverage({ ...scenario, [key]: value }),
  };
}

function morePower(scenario: Scenario, { saturationPowerDbm }: Evaluation): Remedy {
  const wanted = Math.ceil(Math.max(saturationPowerDbm, scenario.txPowerDbm + 3));
  return remedy(scenario, "txPowerDbm", wanted, "raising the power");
}

/** It stops at the carrier frequency, past which the model does not hold. */
function betterBandwidth(scenario: Scenario, evaluation: Evaluation, limit: Limit): Remedy {
  const { bandwidthHz, carrierHz } = scenario;
  const tenfold = limit === "noise" ? bandwidthHz / 10 : bandwidthHz * 10;
  const wanted = Math.min(evaluation.optimumBandwidthHz ?? tenfold, carrierHz);
  const verb = wanted > bandwidthHz ? "widening the band" : "narrowing the band";
  return remedy(scenario, "bandwidthHz", wanted, verb);
}

/** The better of power and bandwidth. A lower threshold comes last, as it asks less of the radar. */
function bestRemedy(scenario: Scenario, evaluation: Evaluation, limit: Limit): Remedy | undefined {
  const power = morePower(scenario, evaluation);
  const band = betterBandwidth(scenario, evaluation, limit);
  const tenth = scenario.thresholdRatio / 10;
  const threshold = remedy(scenario, "thresholdRatio", tenth, "lowering the threshold");
  const worthwhile = evaluation.pdc + WORTHWHILE_SHARE * (1 - evaluation.pdc);
  return [power.pdc >= band.pdc ? power : band, threshold].find(({ pdc }) => pdc >= worthwhile);
}

/** What can still be said when no remedy is worth advising. */
function outlook(scenario: Scenario, { clutter }: CoverageExponents, limit: Limit): string {
  if (limit !== "noise") {
    const cap = chance(Math.exp(-clutter));
    return `even unlimited power would leave coverage at ${cap}, so it calls for less clutter or a brighter target`;
  }
  const { max } = PARAMETERS.txPowerDbm;
  const cap = chance(detectionCoverage({ ...scenario, txPowerDbm: max }));
  return `even ${formatQuantity(max, "dBm")} would leave coverage at ${cap}, so it calls for a nearer or brighter target`;
}

/** One sentence on what limits P_DC, and what would help. */
export function adviceFor(
  scenario: Scenario,
  evaluation: Evaluation,
  exponents: CoverageExponents,
): string {
  const limit = limitOf(exponents);
  if (limit === "neither") {
    const misses = -Math.expm1(-exponents.noise - exponents.clutter);
    const share = formatQuantity(100 * misses, "number", 2);
    return `Neither noise nor clutter is much of a limit: the target is missed ${share}% of the time.`;
  }
  const best = bestRemedy(scenario, evaluation, limit);
  if (!best) return `${CAUSES[limit]}: ${outlook(scenario, exponents, limit)}.`;
  return `${CAUSES[limit]}: ${best.action} would lift coverage from ${chance(evaluation.pdc)} to ${chance(best.pdc)}.`;
}
