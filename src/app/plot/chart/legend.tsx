import { clsx } from "clsx";
import { groups } from "d3-array";
import { memo } from "react";
import { Subscripts } from "../../ui/subscripts.tsx";
import { Legend, LegendItem, type KeyEntry } from "../legend.tsx";
import { BAND_FILL, diamondAt, MARK_COLOUR, RULE_DASH, squareAt } from "./shapes.tsx";
import type { ChartData, ChartMark, Pen } from "./types.ts";

/** A stretch of a scenario's line, which ties its name to the chart. */
export function Swatch({ pen }: { pen: Pen }) {
  return (
    <svg aria-hidden width={26} height={8} className="shrink-0">
      <path d="M0,4h26" stroke={pen.colour} strokeWidth={2.5} strokeDasharray={pen.dash} />
    </svg>
  );
}

interface Entry extends Pen {
  name: string;
  plain?: boolean;
  shape: "line" | "dot" | "point" | "rule" | "band";
}

function entriesOf({ lines, dots = [], marks = [], band }: ChartData): Entry[] {
  // A point on a user's own line needs no entry beside the line's.
  const isOnOwnLine = (mark: ChartMark) =>
    mark.plain && lines.some(({ name, plain }) => plain && name === mark.name);
  const entries: Entry[] = [
    ...lines.map(({ name, plain, pen }): Entry => ({ name, plain, ...pen, shape: "line" })),
    ...dots.map(({ name, pen }): Entry => ({ name, colour: pen.colour, shape: "dot" })),
    ...marks
      .filter((mark) => !isOnOwnLine(mark))
      .map(({ name, plain, pen, x, y }): Entry => {
        const shape = x === null || y === null ? "rule" : "point";
        return { name, plain, colour: pen?.colour ?? MARK_COLOUR, shape };
      }),
  ];
  if (band) entries.push({ name: band.name, colour: "none", shape: "band" });
  const identity = ({ name, plain, shape }: Entry) => [shape, plain, name].join();
  return groups(entries, identity).flatMap(([, [first, ...others]]) => {
    if (!first) return [];
    return others.length === 0 ? first : { ...first, colour: "var(--color-muted)" };
  });
}

/** A mark's name holds a number that changes at every step. A fixed box keeps that layout local. */
function roomFor(name: string) {
  return { width: `${3.7 * Math.ceil(name.length / 4 + 0.1)}ch` };
}

/** SVG for a box 12 high, whose stroke is the entry's colour. */
function LegendSymbol({ plain, shape, colour, dash }: Entry) {
  return (
    <>
      {shape === "line" && <path d="M0,6h20" strokeWidth={2} strokeDasharray={dash} />}
      {shape === "rule" && <path d="M0,6.5h20" strokeDasharray={RULE_DASH} />}
      {shape === "band" && <path d="M0,1h20v10h-20z" {...BAND_FILL} />}
      {shape === "point" && (
        <path d={plain ? squareAt(5, 6) : diamondAt(5, 6)} fill={colour} stroke="none" />
      )}
      {shape === "dot" && (
        <g strokeWidth={1.4} fill="var(--color-surface)">
          <path d="M5,0v12" />
          <circle cx={5} cy={6} r={2.6} />
        </g>
      )}
    </>
  );
}

function keyOf(entry: Entry): KeyEntry {
  const { name, plain, shape, colour } = entry;
  const width = shape === "dot" || shape === "point" ? 10 : 20;
  const symbol = (
    <g transform={`translate(${-width / 2} -6)`} stroke={colour}>
      <LegendSymbol {...entry} />
    </g>
  );
  return { name, plain, symbol, size: [width, 12] };
}

export const chartKey = (data: ChartData) => entriesOf(data).map(keyOf);

/** A name in a legend or a tooltip: ours with its subscripts, or a user's just as it was typed. */
export function SeriesName({ name, plain }: Pick<Entry, "name" | "plain">) {
  if (!plain) return <Subscripts>{name}</Subscripts>;
  return <bdi className="wrap-anywhere whitespace-normal">{name}</bdi>;
}

/** Its props are plain values, so a slider step redraws only the items that change. */
const SeriesItem = memo(function SeriesItem(entry: Entry) {
  const { name, plain, shape } = entry;
  const isBoxed = !plain && (shape === "point" || shape === "rule");
  return (
    <LegendItem {...keyOf(entry)}>
      <span
        className={clsx(isBoxed && "block h-5 contain-strict")}
        style={isBoxed ? roomFor(name) : undefined}
      >
        <SeriesName name={name} plain={plain} />
      </span>
    </LegendItem>
  );
});

export const ChartLegend = memo(function ChartLegend({ data }: { data: ChartData }) {
  return (
    <Legend className="isolate min-h-5 gap-x-3.5">
      {entriesOf(data).map((entry, index) => (
        <SeriesItem key={index} {...entry} />
      ))}
    </Legend>
  );
});
