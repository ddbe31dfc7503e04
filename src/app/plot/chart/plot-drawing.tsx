import type { ReactNode } from "react";
import { fractionAt, type Span } from "../../../core/math/spacing.ts";
import type { Quantity } from "../../../core/quantity/field.ts";
import { formatQuantity, formatTick } from "../../../core/quantity/format.ts";
import type { Drawing, Note } from "../export/types.ts";
import type { KeyEntry } from "../legend.tsx";
import { SvgSubscripts } from "../../ui/subscripts.tsx";
import { fitSpan, ticksOf } from "./axis-range.ts";
import { axisTitle } from "./chart-frame.tsx";
import { describePlot } from "./describe-plot.ts";
import { chartKey } from "./legend.tsx";
import { DataLayers } from "./plot-layers.tsx";
import { heightAt, projectAxis, type Projection } from "./projection.ts";
import type { ChartData, ChartLine, Plot } from "./types.ts";

/** The same on every screen. With its margins it is 16 cm wide, and still legible at half that. */
const SIZE = { width: 576, height: 350 };
const MARGIN = { top: 8, right: 26, bottom: 50, title: 34 };
const CHARACTER_PX = 7.8;

/** In pixels. `x` and `y` offset each axis's text from the plot; the y title's is from the left. */
const AXES_LOOKS = {
  print: {
    ink: "var(--color-ink)",
    line: "var(--color-muted)",
    tick: { count: 6, length: 5, font: 13, x: 20, y: 9, drop: 4.5 },
    title: { font: 14, x: 42, y: 12 },
  },
  /** As `ChartFrame` draws them. */
  page: {
    ink: "var(--color-muted)",
    line: "var(--color-line-strong)",
    tick: { count: undefined, length: 4, font: 11, x: 15.8, y: 5, drop: 3.9 },
    title: { font: 12, x: 37, y: 10 },
  },
};

interface AxesProps extends Record<"x" | "y", { quantity: Quantity; span: Span }> {
  project: Projection;
  look: keyof typeof AXES_LOOKS;
  /** Goes over the grid and under the axes. */
  children?: ReactNode;
}

/** The axes and grid of a saved plot. recharts draws only once it has measured the page. */
export function Axes({ x, y, project, look, children }: AxesProps) {
  const { ink, line, tick, title } = AXES_LOOKS[look];
  const { area } = project;
  const bottom = area.y + area.height;
  const xTicks = ticksOf(x.span, tick.count).map((value) => ({
    value,
    at: project.x(value) ?? area.x,
  }));
  const yTicks = ticksOf(y.span).map((value) => ({ value, at: project.y(value) ?? bottom }));
  const grid = [
    ...xTicks.map(({ at }) => `M${at},${area.y}V${bottom}`),
    ...yTicks.map(({ at }) => `M${area.x},${at}h${area.width}`),
  ];
  const isBoxed = look === "print";
  const edges = [
    `M${area.x},${bottom}h${area.width}${isBoxed ? `V${area.y}H${area.x}Z` : ""}`,
    ...xTicks.map(({ at }) => `M${at},${bottom}v${tick.length}`),
    ...(isBoxed ? yTicks : []).map(({ at }) => `M${area.x},${at}h${-tick.length}`),
  ];

  return (
    <g fill={ink} fontSize={tick.font} textAnchor="middle">
      <path d={grid.join("")} fill="none" stroke="var(--color-line)" />
      <g textAnchor="start">{children}</g>
      <path d={edges.join("")} fill="none" stroke={line} />
      {xTicks.map(({ value, at }) => (
        <text key={value} x={at} y={bottom + tick.x}>
          {formatTick(value, x.quantity.unit)}
        </text>
      ))}
      {yTicks.map(({ value, at }) => (
        <text key={value} x={area.x - tick.y} y={at + tick.drop} textAnchor="end">
          {formatTick(value, y.quantity.unit)}
        </text>
      ))}
      <g fontSize={title.font}>
        <text x={area.x + area.width / 2} y={bottom + title.x}>
          <SvgSubscripts>{axisTitle(x.quantity)}</SvgSubscripts>
        </text>
        <text transform={`translate(${title.y} ${area.y + area.height / 2}) rotate(-90)`}>
          <SvgSubscripts>{axisTitle(y.quantity)}</SvgSubscripts>
        </text>
      </g>
    </g>
  );
}

function projectionOf({ x, y }: Plot, ySpan: Span): Projection {
  const labels = ticksOf(ySpan).map((tick) => formatTick(tick, y.quantity.unit).length);
  const left = MARGIN.title + Math.ceil(Math.max(2, ...labels) * CHARACTER_PX);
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

function isSameCurve(one: ChartLine, other: ChartLine): boolean {
  // Each curve may have a few points of its own, at its marks.
  const heights = new Map(one.points);
  const shared = other.points.filter(([x]) => heights.has(x));
  return shared.length > other.points.length / 2 && shared.every(([x, y]) => heights.get(x) === y);
}

/** Just after pinning, the current curve lies under the pin's. A figure draws it once. */
function withoutRepeat(data: ChartData): { data: ChartData; notes: Note[] } {
  const current = data.lines.find(({ plain }) => !plain);
  const twin = current && data.lines.find((line) => line.plain && isSameCurve(current, line));
  if (!twin) return { data, notes: [] };
  return {
    data: { ...data, lines: data.lines.filter((line) => line !== current) },
    notes: [{ name: `Your scenario’s curve is that of ${twin.name}.`, plain: true }],
  };
}

const CURSOR_LINE = { stroke: "var(--color-ink)", strokeOpacity: 0.4 };

/** The page's cursor is made of strokes of no length, which some programs leave out. */
function ScenarioMark(props: { x: number; lines: readonly ChartLine[]; project: Projection }) {
  const { x, lines, project } = props;
  const cx = project.x(x);
  if (cx === null) return null;
  return (
    <>
      <path d={`M${cx},${project.area.y}v${project.area.height}`} {...CURSOR_LINE} />
      {lines.map(({ pen, points }, index) => {
        const cy = project.y(heightAt(points, x));
        return cy !== null && <circle key={index} {...{ cx, cy }} r={3.5} fill={pen.colour} />;
      })}
    </>
  );
}

function scenarioKey(x: number, { symbol, unit }: Quantity): KeyEntry {
  const value = formatQuantity(x, unit);
  return {
    name: `Your scenario: ${symbol ? `${symbol} = ${value}` : value}`,
    symbol: (
      <>
        <path d="M0,-8v16" {...CURSOR_LINE} />
        <circle r={3.5} fill="var(--color-muted)" />
      </>
    ),
  };
}

/** A chart drawn from its data at a fixed size. */
export function plotDrawing(plot: Plot, notes: readonly Note[] = []): Drawing {
  const ySpan = plot.y.span ?? fitSpan(plot.data, plot.y);
  const project = projectionOf(plot, ySpan);
  const { data, notes: repeats } = withoutRepeat(plot.data);
  const { cursor = null, x } = plot;
  const isMarked = cursor !== null && cursor >= x.span.min && cursor <= x.span.max;
  return {
    ...SIZE,
    description: describePlot({ ...plot, data }),
    body: (
      <>
        <Axes x={x} y={{ ...plot.y, span: ySpan }} project={project} look="print" />
        <DataLayers data={data} project={project}>
          {isMarked && <ScenarioMark x={cursor} lines={data.lines} project={project} />}
        </DataLayers>
      </>
    ),
    legend: [...chartKey(data), ...(isMarked ? [scenarioKey(cursor, x.quantity)] : [])],
    notes: [...repeats, ...notes],
  };
}
