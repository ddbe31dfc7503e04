import { extent, nice, ticks } from "d3-array";
import { memo, useRef } from "react";
import type { Unit } from "../../../core/scenario/field.ts";
import { formatTick } from "../../../core/scenario/format.ts";
import { useWidth } from "../use-width.ts";

export interface WaterfallRow {
  label: string;
  /** Where the bar starts. A level has no start: its bar runs from the axis's low end. */
  from?: number;
  /** Null leaves the row without a bar. */
  to: number | null;
  text: string;
  colour: string;
  /** Rules the row off from the one above. */
  startsGroup?: boolean;
}

interface WaterfallProps {
  rows: readonly WaterfallRow[];
  unit: Unit;
  label: string;
}

const ROW_PX = 21;
const AXIS_PX = 22;
const LABELS_PX = 124;
const VALUES_PX = 76;
const TICK_SPACING_PX = 50;
/** Keeps the lowest level's bar from having no length. */
const FOOT = 10;

type RowProps = WaterfallRow & { left: number; right: number; index: number; width: number };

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

/** Levels, and the steps that lead from one to the next, as bars along one axis. */
export function Waterfall({ rows, unit, label }: WaterfallProps) {
  const frame = useRef<HTMLDivElement>(null);
  const width = useWidth(frame);
  const plotPx = Math.max(0, width - LABELS_PX - VALUES_PX);
  const [low = 0, high = 1] = extent(
    rows.flatMap(({ from, to }) => [from ?? null, to]),
    (end) => end,
  );
  const [min, max] = nice(low - FOOT, high, 8);
  const pixel = (value: number) => Math.round(LABELS_PX + (plotPx * (value - min)) / (max - min));
  const height = rows.length * ROW_PX;

  return (
    <div ref={frame} style={{ height: height + AXIS_PX }} className="contain-strict">
      <svg
        role="img"
        aria-label={`${label}. ${rows.map((row) => `${row.label}: ${row.text}.`).join(" ")}`}
        width={width}
        height={height + AXIS_PX}
        fontSize={12.5}
        className="tabular-nums"
      >
        <g fill="var(--color-muted)" fontSize={11} textAnchor="middle">
          {ticks(min, max, Math.max(2, plotPx / TICK_SPACING_PX)).map((tick) => (
            <g key={tick} transform={`translate(${pixel(tick)} 0)`}>
              <path d={`M0,0V${height}`} stroke="var(--color-line)" />
              <text y={height + 15}>{formatTick(tick, unit)}</text>
            </g>
          ))}
          <text x={width} y={height + 15} textAnchor="end">
            {unit}
          </text>
        </g>
        {rows.map((row, index) => {
          const ends = [pixel(row.from ?? min), pixel(row.to ?? min)];
          const bar = { left: Math.min(...ends), right: Math.max(...ends) };
          return <Row key={row.label} {...row} {...bar} index={index} width={width} />;
        })}
      </svg>
    </div>
  );
}
