import { mean } from "../../../math/statistics.ts";
import type { PathGainTable } from "../../../radar/path-gain.ts";
import type { FieldRun } from "./field-runs.ts";
import { fittedExponent } from "../../waves/path-gain-fit.ts";

/** What the hybrid keeps of a run. */
export type MeasuredRun = Pick<FieldRun, "plan" | "rings">;

export interface MeanPathGain {
  table: PathGainTable;
  /** The q that fits the table. */
  exponent: number | null;
}

function averageOver(draws: readonly MeasuredRun[]): MeanPathGain {
  const rings = draws[0]!.rings.map(({ rangeM }, ring) => ({
    rangeM,
    pathGain: mean(draws.map((draw) => draw.rings[ring]!.pathGain)),
  }));
  return {
    table: { rangesM: rings.map((ring) => ring.rangeM), gains: rings.map((ring) => ring.pathGain) },
    exponent: fittedExponent(rings),
  };
}

/** H(r) averaged over each curve's scenes, in the order of the curves. */
export function meanPathGains(runs: readonly MeasuredRun[]): MeanPathGain[] {
  const curves = [...new Set(runs.map(({ plan }) => plan.series))].sort((a, b) => a - b);
  return curves.map((series) => averageOver(runs.filter(({ plan }) => plan.series === series)));
}
