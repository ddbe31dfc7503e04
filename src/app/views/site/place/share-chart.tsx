import { memo, useMemo } from "react";
import type { Span } from "../../../../core/math/spacing.ts";
import { formatNumber } from "../../../../core/quantity/format.ts";
import { LineChart } from "../../../plot/chart/line-chart.tsx";
import { seriesPen } from "../../../plot/chart/pens.ts";
import type { ChartData, YAxisSpec } from "../../../plot/chart/types.ts";

const RADARS = { label: "Radars", symbol: "", unit: "number" } as const;

const Y_AXIS: YAxisSpec = {
  quantity: { label: "Zone covered, %", symbol: "", unit: "number" },
  scale: "linear",
  span: { min: 0, max: 100, scale: "linear" },
};

/** A shorter axis would have ticks at half a radar. */
const MIN_AXIS_RADARS = 5;

interface ShareChartProps {
  /** With 0, 1, 2… radars added. */
  shares: readonly number[];
  /** How many radars there were to begin with. */
  kept: number;
  goal: number | undefined;
  stale: boolean;
}

/** What each further radar buys. */
export const ShareChart = memo(function ShareChart({ shares, kept, goal, stale }: ShareChartProps) {
  const data = useMemo((): ChartData => {
    const points = shares.map((share, added) => [kept + added, 100 * share] as const);
    const series = { name: "Best found", pen: seriesPen(0), points };
    const goals = goal === undefined ? [] : [100 * goal];
    const marks = goals.map((y) => ({ name: `Goal ${formatNumber(y, 6)}%`, x: null, y }));
    const last = points.slice(-1).map(([x, y]) => ({ name: "Placed", pen: series.pen, x, y }));
    return { lines: [series], marks: [...last, ...marks] };
  }, [shares, kept, goal]);
  const max = kept + Math.max(MIN_AXIS_RADARS, shares.length - 1);
  const span = useMemo((): Span => ({ min: kept, max, scale: "linear" }), [kept, max]);
  return (
    <LineChart
      data={data}
      x={{ quantity: RADARS, span }}
      y={Y_AXIS}
      stale={stale}
      className="h-44"
    />
  );
});
