import { useMemo } from "react";
import type { Quantity } from "../../../core/quantity/field.ts";
import type { FullwaveResult, Theories } from "../../../core/studies/fullwave/result.ts";
import { LineChart } from "../../plot/chart/line-chart.tsx";
import { comparisonData, COVERAGE_AXIS } from "./series.ts";

const SCENES: Quantity = { label: "Scenes solved", symbol: "", unit: "number" };

/** The earliest intervals are so wide that they would flatten the rest, so the chart drops them. */
function firstPlotted(solved: number): number {
  return 10 ** Math.max(0, Math.floor(Math.log10(solved / 5)));
}

interface ConvergenceChartProps {
  /** The estimate as it grew. The last is the newest. */
  history: readonly FullwaveResult[];
  theories: Theories | undefined;
  /** How many scenes the run aims at. */
  scenes: number;
  stale: boolean;
  /** Sets the plot's height. */
  className: string;
}

/** The waves' estimate closing in, against the theories. */
export function ConvergenceChart(props: ConvergenceChartProps) {
  const { history, theories, scenes, stale, className } = props;
  const first = firstPlotted(history.at(-1)?.scenes ?? 0);
  const span = useMemo(() => ({ min: first, max: scenes, scale: "log" as const }), [first, scenes]);
  const data = useMemo(
    () =>
      comparisonData(
        theories ? [span.min, span.max].map((x) => [x, theories] as const) : [],
        history
          .filter((estimate) => estimate.scenes >= span.min)
          .map((estimate) => [estimate.scenes, estimate] as const),
      ),
    [history, theories, span],
  );
  return (
    <LineChart
      data={data}
      x={{ quantity: SCENES, span }}
      y={COVERAGE_AXIS}
      stale={stale}
      className={className}
    />
  );
}
