import { evenlySpaced, type Span } from "../../core/math/spacing.ts";
import { rangeCellWidthM } from "../../core/radar/range-cell.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { coverageExponents } from "../../core/theory/coverage.ts";
import { optimumBandwidthHz } from "../../core/theory/optimum-bandwidth.ts";

const CURVE_POINTS = 121;

/** Theorem 1 at one bandwidth: P_DC is the product of the two factors. */
export interface FactorsAtBand {
  bandwidthHz: number;
  noiseFactor: number;
  clutterFactor: number;
  pdc: number;
}

export interface BandwidthTrade {
  here: FactorsAtBand;
  /** Null where the scenario has no optimum. */
  best: FactorsAtBand | null;
  curve: FactorsAtBand[];
  rangeCellM: number;
}

/** What noise and clutter each leave of P_DC, across a span of bandwidths. */
export function bandwidthTrade(request: { scenario: Scenario; span: Span }): BandwidthTrade {
  const { scenario, span } = request;
  function factorsAt(bandwidthHz: number): FactorsAtBand {
    const { noise, clutter } = coverageExponents({ ...scenario, bandwidthHz });
    const [noiseFactor, clutterFactor] = [Math.exp(-noise), Math.exp(-clutter)];
    return { bandwidthHz, noiseFactor, clutterFactor, pdc: noiseFactor * clutterFactor };
  }
  const optimumHz = optimumBandwidthHz(scenario);
  return {
    here: factorsAt(scenario.bandwidthHz),
    best: optimumHz === null ? null : factorsAt(optimumHz),
    curve: evenlySpaced(span, CURVE_POINTS).map(factorsAt),
    rangeCellM: rangeCellWidthM(scenario.bandwidthHz),
  };
}
