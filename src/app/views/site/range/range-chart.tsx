import { memo, useMemo } from "react";
import { clamp, toDigits, type Span } from "../../../../core/math/spacing.ts";
import { acceptedRange, PARAMETERS, type Scenario } from "../../../../core/scenario/parameters.ts";
import { RESULTS } from "../../../../core/scenario/results.ts";
import type { SiteCoverage } from "../../../../core/studies/site/coverage.ts";
import type { SiteRangeCurves } from "../../../../tasks/site/range-curves.ts";
import { requirementRule } from "../../../panels/chart-data.ts";
import { changeScenario } from "../../../state/document-store.ts";
import { LineChart } from "../../../plot/chart/line-chart.tsx";
import { seriesPen } from "../../../plot/chart/pens.ts";
import type { ChartData, ChartPoint } from "../../../plot/chart/types.ts";

/** On a site this many far fields across, a linear axis would squash all that the radar sees. */
const LOG_FROM_RATIO = 200;

const Y_AXIS = { quantity: RESULTS.pdc, scale: "linear" } as const;

/** A curve can step between its samples, so the target's mark needs a point of its own. */
function through(points: ChartPoint[], atM: number, pdc: number | null = null): ChartPoint[] {
  const next = points.findIndex(([rangeM]) => rangeM > atM);
  if (next < 1 || pdc === null) return points;
  return [...points.slice(0, next), [atM, pdc], ...points.slice(next)];
}

function chartData(
  curves: SiteRangeCurves,
  atTarget: SiteCoverage | undefined,
  { targetRangeM, requiredPdc }: Scenario,
): ChartData {
  const { rangesM, site, poisson, clusters } = curves;
  const along = (values: (number | null)[]) =>
    rangesM.map((rangeM, index): ChartPoint => [rangeM, values[index] ?? null]);
  const lines = [
    {
      name: "This site",
      pen: seriesPen(0),
      points: through(along(site), targetRangeM, atTarget?.pdc),
    },
    {
      name: "Poisson theory",
      pen: seriesPen(1),
      points: through(along(poisson), targetRangeM, atTarget?.poissonPdc),
    },
  ];
  if (clusters) lines.push({ name: "Fitted clusters", pen: seriesPen(2), points: along(clusters) });
  return { lines, marks: [requirementRule(requiredPdc)] };
}

interface RangeChartProps {
  curves: SiteRangeCurves;
  /** The values at the target, if they are up to date. */
  atTarget: SiteCoverage | undefined;
  scenario: Scenario;
  stale: boolean;
}

/** P_DC against the range of a target dead ahead. A click moves the target. */
export const RangeChart = memo(function RangeChart(props: RangeChartProps) {
  const { curves, atTarget, scenario, stale } = props;
  const data = useMemo(() => chartData(curves, atTarget, scenario), [curves, atTarget, scenario]);
  const [min, max] = [Math.min(...curves.rangesM), Math.max(...curves.rangesM)];
  const span = useMemo(
    (): Span => ({ min, max, scale: max > LOG_FROM_RATIO * min ? "log" : "linear" }),
    [min, max],
  );

  function moveTo(rangeM: number): void {
    const accepted = acceptedRange("targetRangeM", scenario);
    const rounded = toDigits(rangeM, 3);
    changeScenario({ targetRangeM: clamp(rounded, accepted.min, accepted.max) });
  }

  return (
    <LineChart
      data={data}
      x={{ quantity: PARAMETERS.targetRangeM, span }}
      y={Y_AXIS}
      cursor={scenario.targetRangeM}
      onPick={moveTo}
      stale={stale}
      className="min-h-60 grow"
    />
  );
});
