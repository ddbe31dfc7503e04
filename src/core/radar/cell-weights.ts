import { memoiseOn } from "../math/memoise.ts";
import { ANTENNA_KEYS, type AntennaSettings } from "./antenna.ts";
import { beamRule } from "./beam-rule.ts";
import { CELL_KEYS, type CellGeometry } from "./range-cell.ts";
import { visitRanges } from "./range-rule.ts";
import { weightBins } from "./weight-rule.ts";

/**
 * The cell as patches of ground, each of one weight w, brightest first:
 * ∬ f(ln w) r dr dθ ≈ Σ areaM2 · f(lnWeight) for any smooth f. Callers share the arrays.
 */
export interface CellWeights {
  lnWeights: Float64Array;
  /** All positive. They add up to the area that the antenna sees. */
  areasM2: Float64Array;
}

/** Between these values of ln w some accepted ν makes a scatterer a match for the target. */
const LN_FAINTEST = -70;
const LN_BRIGHTEST = 90;

/** Ground that is this much fainter still is given that weight, to keep ln w finite. */
const FAINT_NEPERS = 40;

const CELLS_KEPT = 256;

function buildCellWeights(scenario: AntennaSettings & CellGeometry): CellWeights {
  const rangeBins = weightBins(LN_FAINTEST, 2 * LN_BRIGHTEST);
  visitRanges(scenario, (lnWeight, area) => {
    rangeBins.add(lnWeight, area);
  });
  const ranges = rangeBins.shortened();
  const beam = beamRule(scenario);

  const bins = weightBins(LN_FAINTEST, LN_BRIGHTEST);
  ranges.points.forEach((lnRangeWeight, ring) => {
    // Whatever is fainter than the fine bins becomes one patch, of the same mean weight.
    let faintAngle = 0;
    let faintPower = 0;
    beam.points.forEach((lnGain, ray) => {
      const angle = beam.weights[ray]!;
      const margin = lnRangeWeight + lnGain - LN_FAINTEST;
      if (margin >= 0 || lnGain === 0)
        bins.add(lnRangeWeight + lnGain, ranges.weights[ring]! * angle);
      else {
        faintAngle += angle;
        if (margin > -FAINT_NEPERS) faintPower += angle * Math.exp(margin);
      }
    });
    if (faintAngle === 0) return;
    const lnMean = Math.max(-FAINT_NEPERS, Math.log(faintPower / faintAngle));
    bins.add(LN_FAINTEST + lnMean, ranges.weights[ring]! * faintAngle);
  });
  const { points, weights } = bins.shortened();
  return { lnWeights: Float64Array.from(points), areasM2: Float64Array.from(weights) };
}

/** It depends on geometry alone: not on the density, any RCS, the threshold or the power. */
export const cellWeights = memoiseOn([...ANTENNA_KEYS, ...CELL_KEYS], buildCellWeights, CELLS_KEPT);
