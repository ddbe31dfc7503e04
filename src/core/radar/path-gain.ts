import { ClutterscopeError } from "../errors.ts";
import { SPEED_OF_LIGHT } from "../math/units.ts";
import { clamp } from "../math/spacing.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { termsOf } from "./budget-terms.ts";

/** Two-way path gains H(r), as power ratios, at rising ranges. */
export interface PathGainTable {
  rangesM: number[];
  gains: number[];
}

/** ln H(r). H itself spans too many decades to be multiplied safely. */
export type LnPathGain = (rangeM: number) => number;

export function wavelengthM(carrierHz: number): number {
  return SPEED_OF_LIGHT / carrierHz;
}

/** PL_f: the scenario's own, or else the radar equation's λ² / ((4π)³ r_f⁴). */
export function farFieldGain({ pathLossAtFarField, carrierHz, farFieldM }: Scenario): number {
  return pathLossAtFarField ?? wavelengthM(carrierHz) ** 2 / ((4 * Math.PI) ** 3 * farFieldM ** 4);
}

/** Equation (3): H(r) = PL_f (r_f / r)^(2q). */
export function powerLaw(scenario: Scenario): LnPathGain {
  const { farFieldM, pathLossExponent } = scenario;
  const lnFarFieldGain = Math.log(farFieldGain(scenario));
  return (rangeM) => lnFarFieldGain + 2 * pathLossExponent * Math.log(farFieldM / rangeM);
}

function checkTable({ rangesM, gains }: PathGainTable): void {
  const paired = rangesM.length >= 2 && gains.length === rangesM.length;
  const positive = [...rangesM, ...gains].every((value) => value > 0 && value < Infinity);
  const rising = rangesM.every((rangeM, index) => index === 0 || rangeM > rangesM[index - 1]!);
  if (paired && positive && rising) return;
  throw new ClutterscopeError(
    "bad-input",
    "A path-gain table needs two or more rising positive ranges, each with a positive gain.",
  );
}

/**
 * Straight lines on log-log axes. Past either end the gain follows the scenario's power law from
 * the last row, because the slope between two measured rows is too rough to extend.
 */
function tabulated(table: PathGainTable, pathLossExponent: number): LnPathGain {
  checkTable(table);
  const lnRanges = table.rangesM.map(Math.log);
  const lnGains = table.gains.map(Math.log);
  const last = lnRanges.length - 1;

  return (rangeM) => {
    const lnRange = Math.log(rangeM);
    const inside = clamp(lnRange, lnRanges[0]!, lnRanges[last]!);
    let low = 0;
    let high = last;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (lnRanges[middle]! <= inside) low = middle;
      else high = middle;
    }
    const slope = (lnGains[high]! - lnGains[low]!) / (lnRanges[high]! - lnRanges[low]!);
    const lnGain = lnGains[low]! + slope * (inside - lnRanges[low]!);
    return lnGain - 2 * pathLossExponent * (lnRange - inside);
  };
}

const PATH_TERMS = termsOf("path").filter((term) => term.stage === "path");

/** The scenario's power law, or a table in its place, with the budget's path terms. */
export function lnPathGain(scenario: Scenario, table?: PathGainTable): LnPathGain {
  let lnGain = table ? tabulated(table, scenario.pathLossExponent) : powerLaw(scenario);
  for (const term of PATH_TERMS) {
    const before = lnGain;
    const added = term.lnGain(scenario);
    if (added) lnGain = (rangeM) => before(rangeM) + added(rangeM);
  }
  return lnGain;
}
