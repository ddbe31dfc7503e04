import { fractionAt, type Span } from "../../../core/math/spacing.ts";
import { formatTick } from "../../../core/quantity/format.ts";
import type { Drawing } from "../export/types.ts";
import { SvgSubscripts } from "../../ui/subscripts.tsx";
import { fitSpan, ticksOf } from "./axis-range.ts";
import { axisTitle } from "./axis-titles.tsx";
import { describePlot } from "./describe-plot.ts";
import { entriesOf, LegendSymbol, symbolWidth } from "./legend.tsx";
import { DataLayers } from "./plot-layers.tsx";
import { projectAxis, type Projection } from "./projection.ts";
import type { Plot } from "./types.ts";

/** The same on every screen. With its margins it is 16 cm wide, and still legible at half that. */
const SIZE = { width: 576, height: 350 };
const MARGIN = { top: 8, right: 26, bottom: 50, title: 34 };
const TICK = { lengthPx: 5, fontPx: 13, characterPx: 7.8 };
const TITLE_FONT_PX = 14;

interface AxesProps {
  plot: Plot;
  ySpan: Span;
  project: Projection;
}

function Axes({ plot: { x, y }, ySpan, project }: AxesProps) {
  const { area } = project;
  const bottom = area.y + area.height;
  const xTicks = ticksOf(x.span, 6).map((value) => ({ value, at: project.x(value) ?? area.x }));
  const yTicks = ticksOf(ySpan).map((value) => ({ value, at: project.y(value) ?? bottom }));
  const grid = [
    ...xTicks.map(({ at }) => `M${at},${area.y}V${bottom}`),
    ...yTicks.map(({ at }) => `M${area.x},${at}h${area.width}`),
  ];
  const notches = [
    ...xTicks.map(({ at }) => `M${at},${bottom}v${TICK.lengthPx}`),
    ...yTicks.map(({ at }) => `M${area.x},${at}h${-TICK.lengthPx}`),
  ];

  return (
    <g fill="var(--color-ink)" fontSize={TICK.fontPx} textAnchor="middle">
      <path d={grid.join("")} fill="none" stroke="var(--color-line)" />
      <g fill="none" stroke="var(--color-muted)">
        <rect {...area} />
        <path d={notches.join("")} />
      </g>
      {xTicks.map(({ value, at }) => (
        <text key={value} x={at} y={bottom + 20}>
          {formatTick(value, x.quantity.unit)}
        </text>
      ))}
      {yTicks.map(({ value, at }) => (
        <text key={value} x={area.x - 9} y={at + 4.5} textAnchor="end">
          {formatTick(value, y.quantity.unit)}
        </text>
      ))}
      <g fontSize={TITLE_FONT_PX}>
        <text x={area.x + area.width / 2} y={bottom + 42}>
          <SvgSubscripts>{axisTitle(x.quantity)}</SvgSubscripts>
        </text>
        <text transform={`translate(12 ${area.y + area.height / 2}) rotate(-90)`}>
          <SvgSubscripts>{axisTitle(y.quantity)}</SvgSubscripts>
        </text>
      </g>
    </g>
  );
}

function projectionOf({ x, y }: Plot, ySpan: Span): Projection {
  const labels = ticksOf(ySpan).map((tick) => formatTick(tick, y.quantity.unit).length);
  const left = MARGIN.title + Math.ceil(Math.max(2, ...labels) * TICK.characterPx);
  const width = SIZE.width - left - MARGIN.right;
  const height = SIZE.height - MARGIN.top - MARGIN.bottom;
  const along = (span: Span, start: number, length: number) =>
    projectAxis(
      (value) => Number((start + length * fractionAt(span, value)).toFixed(2)),
      span.scale,
    );
  return {
    area: { x: left, y: MARGIN.top, width, height },
    x: along(x.span, left, width),
    y: along(ySpan, MARGIN.top + height, -height),
  };
}

/** A chart drawn anew from its data, so that it owes nothing to the screen or the pointer. */
export function plotDrawing(plot: Plot): Drawing {
  const ySpan = plot.y.span ?? fitSpan(plot.data, plot.y);
  const project = projectionOf(plot, ySpan);
  return {
    ...SIZE,
    description: describePlot(plot),
    body: (
      <>
        <Axes plot={plot} ySpan={ySpan} project={project} />
        <DataLayers data={plot.data} project={project} />
      </>
    ),
    legend: entriesOf(plot.data).map((entry) => ({
      name: entry.name,
      plain: entry.plain,
      symbol: (
        <g transform={`translate(${-symbolWidth(entry) / 2} -6)`} stroke={entry.colour}>
          <LegendSymbol {...entry} />
        </g>
      ),
    })),
  };
}
