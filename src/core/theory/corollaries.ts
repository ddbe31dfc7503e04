import { castsShadows } from "../clutter/blockers.ts";
import { LN_PER_DB, SPEED_OF_LIGHT } from "../math/units.ts";
import { antennaHalfAngle } from "../radar/antenna.ts";
import { linkBudget } from "../radar/link-budget.ts";
import { isOutOfReach } from "../radar/mount.ts";
import { scatterersInCell } from "../radar/range-cell.ts";
import { hasMatchedThreshold } from "../scenario/model-options.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { clusteredExponent } from "./clusters/exponents.ts";
import { noiseOnlyCoverage } from "./coverage.ts";
import { shadowedNoiseCoverage } from "./shadowed-coverage.ts";

/** At this ln ν, J is 0 to the last digit for every shape. */
const LN_BLINDING = 250;

/** The chance that the part of the range cell which the antenna sees holds no scatterer at all. */
export function emptyCellChance(scenario: Scenario): number {
  const share = antennaHalfAngle(scenario) / Math.PI;
  if (scenario.clusterSize === 0) return Math.exp(-scatterersInCell(scenario) * share);
  const evenlyLit: Scenario = {
    ...scenario,
    cellModel: "narrow",
    antenna: "sector",
    beamwidthDeg: 360 * share,
    steeredElements: 1,
    weibullShape: 1,
  };
  return Math.exp(-clusteredExponent(evenlyLit, LN_BLINDING));
}

/**
 * Corollaries 1.1 and 1.2: P_DC as the clutter RCS grows without bound. J falls to 0 for every
 * shape, so the target is seen only when its cell is empty. A Gaussian cell has no edge, so there
 * it is null: brighter clutter keeps reaching in from further away.
 */
export function brightClutterLimit(scenario: Scenario): number | null {
  if (scenario.cellModel === "gaussian") return null;
  const inNoise = castsShadows(scenario) ? shadowedNoiseCoverage : noiseOnlyCoverage;
  return inNoise(scenario) * emptyCellChance(scenario);
}

/**
 * Corollary 2.1, equation (28): γ = π ρ c r_t S / (N BW). At this threshold the scenario's
 * bandwidth is the optimum one, if J ≈ 0. It does not maximise P_DC, which only falls as γ rises.
 * It is null with a beam or an integration time, which the corollary does not cover, and out of reach.
 */
export function matchedThreshold(scenario: Scenario): number | null {
  if (!hasMatchedThreshold(scenario) || scenario.integrationTimeS !== null) return null;
  if (isOutOfReach(scenario)) return null;
  const { clutterDensityPerM2, targetRangeM, bandwidthHz } = scenario;
  const { lnSignal, lnNoise } = linkBudget(scenario);
  const scatterers = (Math.PI * clutterDensityPerM2 * SPEED_OF_LIGHT * targetRangeM) / bandwidthHz;
  return scatterers * Math.exp(lnSignal - lnNoise);
}

/**
 * Corollary 1.3, equation (21): P_max = 100 n₀ P, where noise costs only a factor exp(−0.01).
 * That holds for a clear path alone, so with shadows it is not given as a result.
 */
export function saturationPowerDbm(scenario: Scenario): number {
  return scenario.txPowerDbm + (Math.log(100) + linkBudget(scenario).lnNoiseTerm) / LN_PER_DB;
}
