import { antennaHalfAngle } from "../radar/antenna.ts";
import { scatterersInCell } from "../radar/range-cell.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { noiseOnlyCoverage } from "./coverage.ts";

/** The chance that the part of the range cell which the antenna sees holds no scatterer at all. */
export function emptyCellChance(scenario: Scenario): number {
  return Math.exp(-scatterersInCell(scenario) * (antennaHalfAngle(scenario) / Math.PI));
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
