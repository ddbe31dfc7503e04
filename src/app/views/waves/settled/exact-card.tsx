import { useMemo } from "react";
import type { Quantity } from "../../../../core/quantity/field.ts";
import { formatNumber } from "../../../../core/quantity/format.ts";
import { Caption } from "../../../ui/layout.tsx";
import { Card } from "../../../panels/card.tsx";
import { LineChart } from "../../../plot/chart/line-chart.tsx";
import { seriesPen } from "../../../plot/chart/pens.ts";
import type { ChartData, XAxisSpec, YAxisSpec } from "../../../plot/chart/types.ts";
import { Readout } from "../../../ui/readout.tsx";
import type { Comparison, SettledJob } from "./use-settled-field.ts";

const BEARING: Quantity = { label: "Bearing from the shadow", symbol: "", unit: "°" };
const X_AXIS: XAxisSpec = { quantity: BEARING, span: { min: -180, max: 180, scale: "linear" } };
const Y_AXIS: YAxisSpec = {
  quantity: { label: "Field over free space", symbol: "", unit: "ratio" },
  scale: "linear",
};

/** Under this RMS error, the dots lie on the line to the eye. */
const CLOSE = 0.03;

function chartOf(around: readonly Comparison[]): ChartData {
  const exact = around.map(({ bearingDeg, exact }) => [bearingDeg, exact] as const);
  const solved = around.map(({ bearingDeg, solved }) => [bearingDeg, solved] as const);
  return {
    lines: [{ name: "Exact series", pen: seriesPen(0), points: exact }],
    dots: [{ name: "The grid", pen: seriesPen(1), points: solved.filter((_, at) => at % 2 === 0) }],
  };
}

function rmsError(around: readonly Comparison[]): number {
  return (
    Math.hypot(...around.map(({ exact, solved }) => solved - exact)) / Math.sqrt(around.length)
  );
}

function verdict(error: number): string {
  const size = `The grid is off by ${formatNumber(100 * error, 2)}% of the free-space field.`;
  return error < CLOSE
    ? `${size} Single points can be trusted at this resolution.`
    : `${size} Raise the cells per wavelength, and watch the dots close on the line.`;
}

/** The settled field around a lone cylinder, under the exact series. */
export function ExactCard({ settled }: { settled: SettledJob }) {
  const around = settled.value?.around;
  const data = useMemo(() => chartOf(around ?? []), [around]);
  const error = around?.length ? rmsError(around) : undefined;

  return (
    <Card data-figure="exact" title="How far to trust the grid" job={settled}>
      <p className="flex items-baseline gap-2.5">
        <Readout
          result="gridError"
          value={error}
          unit="number"
          job={settled}
          className="text-3xl font-semibold tracking-tight"
        />
        <span className="text-muted">RMS error against the exact series</span>
      </p>
      <LineChart data={data} x={X_AXIS} y={Y_AXIS} stale={settled.stale} className="h-60" />
      <Caption className="min-h-[3lh]" data-stale={settled.stale}>
        This is the settled field on a circle one wavelength off the cylinder.{" "}
        {error !== undefined && verdict(error)}
      </Caption>
    </Card>
  );
}
