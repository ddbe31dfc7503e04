import { memo, useLayoutEffect, useState } from "react";
import {
  CartesianGrid,
  LineChart,
  useChartHeight,
  usePlotArea,
  useXAxisScale,
  useYAxisScale,
  XAxis,
  YAxis,
} from "recharts";
import type { Scale, Span } from "../../../core/math/spacing.ts";
import type { Quantity, Unit } from "../../../core/quantity/field.ts";
import { formatTick, ticksCarryUnit } from "../../../core/quantity/format.ts";
import { SvgSubscripts } from "../../ui/subscripts.tsx";
import { ticksOf } from "./axis-range.ts";
import { projectAxis, type Projection } from "./projection.ts";

/** A place inside a recharts chart to draw on, with that chart's scales. */
export interface Surface {
  group: SVGGElement;
  project: Projection;
}

interface PlotSurfaceProps {
  xScale: Scale;
  yScale: Scale;
  onSurface: (surface: Surface) => void;
}

/** Hands the surface out, so that new data reaches it without a walk through recharts' own tree. */
function PlotSurface({ xScale, yScale, onSurface }: PlotSurfaceProps) {
  const [group, setGroup] = useState<SVGGElement | null>(null);
  const area = usePlotArea();
  const toX = useXAxisScale();
  const toY = useYAxisScale();

  useLayoutEffect(() => {
    if (!group || !area || !toX || !toY) return;
    onSurface({
      group,
      project: { area, x: projectAxis(toX, xScale), y: projectAxis(toY, yScale) },
    });
  }, [group, area, toX, toY, xScale, yScale, onSurface]);

  // A portal listens for focus on its container, which would make an SVG element a stop for Tab.
  return <g ref={setGroup} tabIndex={-1} />;
}

const UNITLESS: readonly Unit[] = ["ratio", "probability", "number"];

export function axisTitle({ label, symbol, unit }: Quantity): string {
  const name = `${label} ${symbol}`.trim();
  if (UNITLESS.includes(unit) || ticksCarryUnit(unit)) return name;
  return `${name} (${unit === "/m²" ? "per m²" : unit})`;
}

function AxisTitles({ x, y }: { x: Quantity; y: Quantity }) {
  const area = usePlotArea();
  const height = useChartHeight();
  if (!area || height === undefined) return null;
  return (
    <g fill="var(--color-muted)" fontSize={12} textAnchor="middle">
      <text x={area.x + area.width / 2} y={height - 5}>
        <SvgSubscripts>{axisTitle(x)}</SvgSubscripts>
      </text>
      <text transform={`translate(10 ${area.y + area.height / 2}) rotate(-90)`}>
        <SvgSubscripts>{axisTitle(y)}</SvgSubscripts>
      </text>
    </g>
  );
}

interface ChartFrameProps {
  xQuantity: Quantity;
  xMin: number;
  xMax: number;
  xScale: Scale;
  yQuantity: Quantity;
  yMin: number;
  yMax: number;
  yScale: Scale;
  /** Room at the right for a colour bar. */
  rightPx?: number;
  onSurface: (surface: Surface) => void;
}

const MARGIN = { top: 8, right: 20, bottom: 18, left: 16 };
const TICK_CHARACTER_PX = 6.6;
const FILL_PARENT = { position: "absolute", inset: 0 } as const;

interface TickProps {
  x: number | string;
  y: number | string;
  textAnchor: "start" | "middle" | "end" | "inherit";
  payload: { value: unknown };
}

/** Plain labels. recharts' own measure their words in the page, to see if they should wrap. */
function tickLabels({ unit }: Quantity, dy: string) {
  return ({ x, y, textAnchor, payload }: TickProps) => (
    <text
      {...{ x, y, dy, textAnchor }}
      className="recharts-text recharts-cartesian-axis-tick-value"
      fill="var(--color-muted)"
      fontSize={11}
    >
      {formatTick(Number(payload.value), unit)}
    </text>
  );
}

type AxisProps = Span & { quantity: Quantity };

const EXACT_AXIS = { type: "number", allowDataOverflow: true, interval: 0 } as const;

const BottomAxis = memo(function BottomAxis({ quantity, ...span }: AxisProps) {
  return (
    <XAxis
      {...EXACT_AXIS}
      dataKey="x"
      domain={[span.min, span.max]}
      scale={span.scale}
      ticks={ticksOf(span)}
      tick={tickLabels(quantity, "0.71em")}
      tickSize={4}
      tickMargin={4}
      height={24}
      stroke="var(--color-line-strong)"
    />
  );
});

const LeftAxis = memo(function LeftAxis({ quantity, ...span }: AxisProps) {
  const ticks = ticksOf(span);
  const longestLabel = Math.max(4, ...ticks.map((tick) => formatTick(tick, quantity.unit).length));
  return (
    <YAxis
      {...EXACT_AXIS}
      dataKey="y"
      domain={[span.min, span.max]}
      scale={span.scale}
      ticks={ticks}
      tick={tickLabels(quantity, "0.355em")}
      tickLine={false}
      tickSize={3}
      axisLine={false}
      width={10 + longestLabel * TICK_CHARACTER_PX}
    />
  );
});

/** The axes and grid. Its props are plain values, so it redraws only when an axis changes. */
export const ChartFrame = memo(function ChartFrame(props: ChartFrameProps) {
  const { xQuantity, xMin, xMax, xScale, yQuantity, yMin, yMax, yScale } = props;
  return (
    <LineChart
      responsive
      style={FILL_PARENT}
      margin={{ ...MARGIN, right: props.rightPx ?? MARGIN.right }}
      accessibilityLayer={false}
    >
      <CartesianGrid stroke="var(--color-line)" syncWithTicks />
      <BottomAxis quantity={xQuantity} min={xMin} max={xMax} scale={xScale} />
      <LeftAxis quantity={yQuantity} min={yMin} max={yMax} scale={yScale} />
      <AxisTitles x={xQuantity} y={yQuantity} />
      <PlotSurface xScale={xScale} yScale={yScale} onSurface={props.onSurface} />
    </LineChart>
  );
});
