import { memo } from "react";
import { CartesianGrid, LineChart, XAxis, YAxis } from "recharts";
import type { Scale } from "../../../core/math/spacing.ts";
import type { Quantity } from "../../../core/scenario/field.ts";
import { formatTick } from "../../../core/scenario/format.ts";
import { ticksOf } from "./axis-range.ts";
import { AxisTitles } from "./axis-titles.tsx";
import { PlotLayers } from "./plot-layers.tsx";

interface ChartFrameProps {
  xQuantity: Quantity;
  xMin: number;
  xMax: number;
  xScale: Scale;
  yQuantity: Quantity;
  yMin: number;
  yMax: number;
  yScale: Scale;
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

/** The axes and grid. Its props are plain values, so it redraws only when an axis changes. */
export const ChartFrame = memo(function ChartFrame(props: ChartFrameProps) {
  const { xQuantity, xMin, xMax, xScale, yQuantity, yMin, yMax, yScale } = props;
  const xTicks = ticksOf({ min: xMin, max: xMax, scale: xScale });
  const yTicks = ticksOf({ min: yMin, max: yMax, scale: yScale });
  const longestLabel = Math.max(
    4,
    ...yTicks.map((tick) => formatTick(tick, yQuantity.unit).length),
  );
  const shared = {
    type: "number",
    allowDataOverflow: true,
    interval: 0,
  } as const;

  return (
    <LineChart responsive style={FILL_PARENT} margin={MARGIN} accessibilityLayer={false}>
      <CartesianGrid stroke="var(--color-line)" syncWithTicks />
      <XAxis
        {...shared}
        dataKey="x"
        domain={[xMin, xMax]}
        scale={xScale}
        ticks={xTicks}
        tick={tickLabels(xQuantity, "0.71em")}
        tickSize={4}
        tickMargin={4}
        height={24}
        stroke="var(--color-line-strong)"
      />
      <YAxis
        {...shared}
        dataKey="y"
        domain={[yMin, yMax]}
        scale={yScale}
        ticks={yTicks}
        tick={tickLabels(yQuantity, "0.355em")}
        tickLine={false}
        tickSize={3}
        axisLine={false}
        width={10 + longestLabel * TICK_CHARACTER_PX}
      />
      <AxisTitles x={xQuantity} y={yQuantity} />
      <PlotLayers />
    </LineChart>
  );
});
