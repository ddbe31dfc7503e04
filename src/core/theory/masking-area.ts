import type { Rule } from "../math/quadrature.ts";
import { tabulate } from "../math/interpolation.ts";
import { memoiseOn } from "../math/memoise.ts";
import { clamp } from "../math/spacing.ts";
import { antennaPattern, ANTENNA_KEYS, type AntennaSettings } from "../radar/antenna.ts";
import { beamRule, LN_FAINTEST_GAIN } from "../radar/beam-rule.ts";
import { visitRanges } from "../radar/range-rule.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { scattererFactor, swerling3Factor, type ScattererFactor } from "./scatterer-factor.ts";

type OfStrength = (lnStrength: number) => number;

/** Below this ln ν the masking chance is a plain power of ν, to the last digit. */
const LN_WEAKEST = -45;

/** The sum round the beam stops once all that is left is below this share of it. */
const NEGLIGIBLE = 1e-12;

/** Enough for a curve against the beamwidth or the shape to find all its tables again. */
const TABLES_KEPT = 400;

function sumRoundBeam({ points, weights }: Rule, chance: OfStrength, lnStrength: number): number {
  let sum = 0;
  for (let node = 0; node < points.length; node++) {
    const here = chance(lnStrength + points[node]!);
    sum += weights[node]! * here;
    if (2 * Math.PI * here < NEGLIGIBLE * sum) break;
  }
  return sum;
}

/** Builds (scenario, ln ν) ↦ ∬ (1 − J(ν w)) r dr dθ for a J with 1 − J ∝ ν^`power` at small ν. */
function maskingAreaOf(factorOf: (shape: number) => ScattererFactor, power: number) {
  const tabulatedAngle = memoiseOn(
    ANTENNA_KEYS,
    (antenna: AntennaSettings, weibullShape: number): OfStrength => {
      const beam = beamRule(antenna);
      const { oneMinusJ } = factorOf(weibullShape);
      const lnAngle = tabulate((at) => Math.log(sumRoundBeam(beam, oneMinusJ, at)), LN_WEAKEST);
      return (lnStrength) => {
        const inside = clamp(lnStrength, LN_WEAKEST, -LN_FAINTEST_GAIN);
        return Math.exp(lnAngle(inside) + power * Math.min(0, lnStrength - inside));
      };
    },
    TABLES_KEPT,
  );

  /** ln ν ↦ ∫ (1 − J(ν G)) dθ. */
  const maskingAngle = (scenario: Scenario): OfStrength => {
    const { halfAngle, lnGain } = antennaPattern(scenario);
    if (lnGain) return tabulatedAngle(scenario, scenario.weibullShape);
    const { oneMinusJ } = factorOf(scenario.weibullShape);
    return (lnStrength) => 2 * halfAngle * oneMinusJ(lnStrength);
  };

  return (scenario: Scenario, lnStrength: number): number => {
    const angle = maskingAngle(scenario);
    let areaM2 = 0;
    visitRanges(scenario, (lnWeight, areaM2PerRadian) => {
      areaM2 += areaM2PerRadian * angle(lnStrength + lnWeight);
    });
    return areaM2;
  };
}

/** Equation (12): the cell's area, each part weighted by its power to hide the target. */
export const maskingAreaM2 = maskingAreaOf(scattererFactor, 1);

/** The same with J₃ in place of J. */
export const swerling3MaskingAreaM2 = maskingAreaOf(swerling3Factor, 2);
