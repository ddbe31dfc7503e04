import { antennaHalfAngle } from "../radar/antenna.ts";
import { scatterersInCell } from "../radar/range-cell.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { clusteredExponent } from "./clusters/exponents.ts";
import { noiseOnlyCoverage } from "./coverage.ts";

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
  return noiseOnlyCoverage(scenario) * emptyCellChance(scenario);
}
