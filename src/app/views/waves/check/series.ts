import { seriesPen } from "../../../ui/chart/pens.ts";
import type { ChartData, ChartDot, YAxisSpec } from "../../../ui/chart/types.ts";
import { RESULTS } from "../../../../core/scenario/results.ts";
import type { FullwaveResult, Theories } from "../../../../core/studies/fullwave/result.ts";

export const SERIES = {
  waves: { name: "Full wave", pen: seriesPen(0) },
  theorem1: { name: "Theorem 1", pen: seriesPen(1) },
  coherentTheory: { name: "Coherent theory", pen: seriesPen(2) },
};

export const COVERAGE_AXIS: YAxisSpec = { quantity: RESULTS.pdc, scale: "linear" };

/** The two theories as lines and the waves as dots, each value paired with its x. */
export function comparisonData(
  theories: readonly (readonly [number, Theories])[],
  estimates: readonly (readonly [number, FullwaveResult])[],
): ChartData {
  const lines = (["theorem1", "coherentTheory"] as const).map((key) => ({
    ...SERIES[key],
    points: theories.map(([x, values]) => [x, values[key]] as const),
  }));
  const points = estimates.map(([x, { pdc, low, high }]): ChartDot => [x, pdc, low, high]);
  return { lines, dots: [{ ...SERIES.waves, name: "Full wave, with its 95% interval", points }] };
}
