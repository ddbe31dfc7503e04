import { memo, useMemo } from "react";
import { clamp, toDigits } from "../../../../core/math/spacing.ts";
import { buildableRange } from "../../../../core/scenario/levers.ts";
import { PARAMETERS } from "../../../../core/scenario/parameters.ts";
import { requirementOf } from "../../../../core/scenario/requirement.ts";
import { RESULTS } from "../../../../core/scenario/results.ts";
import type { SolveReport } from "../../../../tasks/design/solve-report.ts";
import type { SolveRequest } from "../../../../core/studies/solve/solve.ts";
import { requirementRule } from "../../../panels/chart-data.ts";
import { changeScenario } from "../../../state/document-store.ts";
import { LineChart } from "../../../plot/chart/line-chart.tsx";
import type { ChartData, ChartPoint } from "../../../plot/chart/types.ts";

const FAILS = { colour: "var(--color-muted)", dash: "7 2" };
const UNDECIDED = { colour: "var(--color-warning)", dash: "2 3" };
const PASSES = { colour: "var(--color-target)" };
const Y_AXES = {
  pdc: { quantity: RESULTS.pdc, scale: "linear" },
  pd: { quantity: RESULTS.pd, scale: "linear" },
} as const;

function chartData(report: SolveReport, required: number): ChartData {
  const { curve, intervals, undecided, edges } = report;
  const passes = (x: number) => intervals.some(([from, to]) => from <= x && x <= to);
  const isUndecided = (x: number) => undecided.some(([from, to]) => from <= x && x <= to);
  const fails = (x: number) => !isUndecided(x) && (!passes(x) || edges.includes(x));
  const only = (keep: (x: number) => boolean) =>
    curve.map(([x, y]): ChartPoint => [x, keep(x) ? y : null]);
  const edgePoints = curve.filter(([x]) => edges.includes(x));
  return {
    lines: [
      { name: "Passes", pen: PASSES, points: only(passes) },
      { name: "Fails", pen: FAILS, points: only(fails) },
      ...(undecided.length > 0
        ? [{ name: "Undecided", pen: UNDECIDED, points: only(isUndecided) }]
        : []),
    ],
    marks: [
      requirementRule(required),
      ...edgePoints.map(([x, y]) => ({ name: "Limit", pen: PASSES, x, y })),
    ],
  };
}

/** The metric against the key, with the stretch that meets the requirement picked out. */
export const SolveChart = memo(function SolveChart(props: {
  request: SolveRequest;
  report: SolveReport;
}) {
  const { request, report } = props;
  const { key, scenario } = request;
  const data = useMemo(
    () => chartData(report, requirementOf(scenario).required),
    [report, scenario],
  );

  function moveTo(x: number): void {
    const { min, max } = buildableRange(key, scenario);
    const value = PARAMETERS[key].whole ? Math.round(x) : toDigits(x, 3);
    changeScenario({ [key]: clamp(value, min, max) });
  }

  return (
    <LineChart
      name={PARAMETERS[key].label}
      data={data}
      x={{ quantity: PARAMETERS[key], span: report.span }}
      y={Y_AXES[scenario.metric]}
      cursor={scenario[key]}
      onPick={moveTo}
      className="h-48"
    />
  );
});
