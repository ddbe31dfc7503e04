import { memo, useMemo } from "react";
import { clamp } from "../../../../core/math/spacing.ts";
import { formatNumber } from "../../../../core/scenario/format.ts";
import { acceptedRange, PARAMETERS, type Scenario } from "../../../../core/scenario/parameters.ts";
import { RESULTS } from "../../../../core/scenario/results.ts";
import type { TaskOutput } from "../../../../core/studies/runner/runner.ts";
import { changeScenario } from "../../../state/document-store.ts";
import { LineChart } from "../../../ui/chart/line-chart.tsx";
import { seriesPen } from "../../../ui/chart/pens.ts";
import type { ChartData, ChartPoint } from "../../../ui/chart/types.ts";

type Curves = TaskOutput<"siteRangeCurves">;

const Y_AXIS = { quantity: RESULTS.pdc, scale: "linear" } as const;

function chartData({ rangesM, site, poisson, clusters }: Curves, requiredPdc: number): ChartData {
  const curves = [
    { name: "This site", values: site },
    { name: "Poisson theory", values: poisson },
    { name: "Fitted clusters", values: clusters },
  ];
  return {
    lines: curves.flatMap(({ name, values }, index) => {
      if (!values) return [];
      const points = Array.from(rangesM, (rangeM, at): ChartPoint => [rangeM, values[at] ?? null]);
      return { name, pen: seriesPen(index), points };
    }),
    marks: [{ name: `Required ${formatNumber(requiredPdc, 6)}`, x: null, y: requiredPdc }],
  };
}

interface RangeChartProps {
  curves: Curves;
  scenario: Scenario;
  stale: boolean;
}

/** P_DC against the range of a target dead ahead. A click moves the target. */
export const RangeChart = memo(function RangeChart({ curves, scenario, stale }: RangeChartProps) {
  const { requiredPdc, targetRangeM } = scenario;
  const data = useMemo(() => chartData(curves, requiredPdc), [curves, requiredPdc]);
  const [min, max] = [curves.rangesM[0]!, curves.rangesM.at(-1)!];
  const span = useMemo(() => ({ min, max, scale: "linear" as const }), [min, max]);

  function moveTo(rangeM: number): void {
    const accepted = acceptedRange("targetRangeM", scenario);
    const rounded = Number(rangeM.toPrecision(3));
    changeScenario({ targetRangeM: clamp(rounded, accepted.min, accepted.max) });
  }

  return (
    <LineChart
      data={data}
      x={{ quantity: PARAMETERS.targetRangeM, span }}
      y={Y_AXIS}
      cursor={targetRangeM}
      onPick={moveTo}
      stale={stale}
      className="min-h-60 grow"
    />
  );
});
