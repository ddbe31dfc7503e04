import { seriesPen } from "../../plot/chart/pens.ts";
import type { ChartBand, ChartData, ChartDot, YAxisSpec } from "../../plot/chart/types.ts";
import { RESULTS } from "../../../core/scenario/results.ts";
import type { FullwaveResult, Theories } from "../../../core/studies/fullwave/result.ts";

export const SERIES = {
  waves: { name: "Full wave", pen: seriesPen(0) },
  theorem1: { name: "Theorem 1", pen: seriesPen(1) },
  coherentTheory: { name: "Coherent theory", pen: seriesPen(2) },
  waveTheory: { name: "Wave theory", pen: seriesPen(3) },
};

/** From the simplest to the fullest. */
export const THEORY_KEYS = ["theorem1", "coherentTheory", "waveTheory"] as const;

/** A probability's axis is mostly held at 0 to 1, which would hide the gaps that matter here. */
export const COVERAGE_AXIS: YAxisSpec = {
  quantity: { ...RESULTS.pdc, unit: "number" },
  scale: "linear",
};

/** With nothing solved the waves could give anything, and the axis starts by showing that. */
const WIDEST = { low: 0, high: 1 };

/** The theories as lines and the waves as dots in a band, each value paired with its x. */
export function comparisonData(
  theories: readonly (readonly [number, Theories])[],
  estimates: readonly (readonly [number, FullwaveResult])[],
): ChartData {
  const lines = THEORY_KEYS.map((key) => ({
    ...SERIES[key],
    points: theories.map(([x, values]) => [x, values[key]] as const),
  }));
  const points = estimates.map(([x, { pdc }]): ChartDot => [x, pdc]);
  const intervals =
    estimates.length > 0 ? estimates : theories.slice(0, 1).map(([x]) => [x, WIDEST] as const);
  const band: ChartBand = {
    name: "95% interval",
    points: intervals.map(([x, { low, high }]) => [x, low, high]),
  };
  return { band, lines, dots: [{ ...SERIES.waves, points }] };
}
