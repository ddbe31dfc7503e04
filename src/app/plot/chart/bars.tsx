import { extent, nice, ticks } from "d3-array";
import { memo } from "react";
import type { Unit } from "../../../core/quantity/field.ts";
import { formatTick } from "../../../core/quantity/format.ts";

export interface BarRow {
  label: string;
  /** Where the bar starts. A level has no start: its bar runs from the axis's low end. */
  from?: number;
  /** Null leaves the row without a bar. */
  to: number | null;
  /** The step itself, which `to − from` would give with rounding error. */
  change?: number;
  text: string;
  colour: string;
  /** Rules the row off from the one above. */
  startsGroup?: boolean;
}

/** The width of bars that are saved, whatever the screen. */
export const SAVED_BARS_PX = 576;

const ROW_PX = 21;
const AXIS_PX = 22;
const LABELS_PX = 124;
const VALUES_PX = 76;
const TICK_SPACING_PX = 50;
/** Keeps the lowest level's bar from having no length. */
const FOOT = 10;

type RowProps = BarRow & { left: number; right: number; index: number; width: number };

const Row = memo(function Row({ left, right, index, width, ...row }: RowProps) {
  const isLevel = row.from === undefined;
  const ink = isLevel ? "var(--color-ink)" : "var(--color-muted)";
  return (
    <g transform={`translate(0 ${index * ROW_PX})`} fill={ink} fontWeight={isLevel ? 550 : 400}>
      {row.startsGroup && <path d={`M0,0H${width}`} stroke="var(--color-line)" />}
      <text y={15}>{row.label}</text>
      {row.to !== null && (
        <rect
          x={left}
          y={5}
          width={Math.max(1.5, right - left)}
          height={11}
          rx={2}
          fill={row.colour}
        />
      )}
      <text x={width} y={15} textAnchor="end">
        {row.text}
      </text>
    </g>
  );
});

interface BarsProps {
  rows: readonly BarRow[];
  unit: Unit;
  /** The values that the axis must hold, besides the bars' ends. */
  including?: readonly number[];
  width: number;
  labelsPx?: number;
}

export function heightOfBars(rows: readonly BarRow[]): number {
  return rows.length * ROW_PX + AXIS_PX;
}

export function describeBars(label: string, rows: readonly BarRow[]): string {
  return `${label}. ${rows.map((row) => `${row.label}: ${row.text}.`).join(" ")}`;
}

/** The bars and their axis, as SVG content. */
export function Bars({ rows, unit, including = [], width, labelsPx = LABELS_PX }: BarsProps) {
  const plotPx = Math.max(0, width - labelsPx - VALUES_PX);
  const [low = 0, high = 1] = extent(
    [...including, ...rows.flatMap(({ from, to }) => [from ?? null, to])],
    (end) => end,
  );
  const hasLevels = rows.some(({ from }) => from === undefined);
  const [min, max] = nice(hasLevels ? low - FOOT : low, high, 8);
  const pixel = (value: number) => Math.round(labelsPx + (plotPx * (value - min)) / (max - min));
  const height = rows.length * ROW_PX;

  return (
    <g fontSize={12.5}>
      <g fill="var(--color-muted)" fontSize={11} textAnchor="middle">
        {ticks(min, max, Math.max(2, plotPx / TICK_SPACING_PX)).map((tick) => (
          <g key={tick} transform={`translate(${pixel(tick)} 0)`}>
            <path d={`M0,0V${height}`} stroke="var(--color-line)" />
            <text y={height + 15}>{formatTick(tick, unit)}</text>
          </g>
        ))}
        {unit !== "number" && (
          <text x={width} y={height + 15} textAnchor="end">
            {unit}
          </text>
        )}
      </g>
      {rows.map((row, index) => {
        const ends = [pixel(row.from ?? min), pixel(row.to ?? min)];
        const bar = { left: Math.min(...ends), right: Math.max(...ends) };
        return <Row key={row.label} {...row} {...bar} index={index} width={width} />;
      })}
    </g>
  );
}
