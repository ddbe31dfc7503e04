import { ticks } from "d3-array";
import { fractionAt, type Span } from "../../../core/math/spacing.ts";
import { formatNumber } from "../../../core/quantity/format.ts";
import type { Viewport } from "../viewport.ts";

/** The room that the axes take on the left of a map, and under it. */
export const AXES_PX = { left: 48, below: 42 };

const TICK_PX = 4;
const BETWEEN_TICKS_PX = 70;

/** A survey's coordinates may be large and close together, so every digit is kept. */
const labelOf = (metres: number) =>
  Math.abs(metres) < 1000 ? formatNumber(metres, 9) : String(metres).replace("-", "−");

interface EdgeProps {
  span: Span;
  lengthPx: number;
  title: string;
  /** 1 to write under the edge, and −1 over it. */
  side: 1 | -1;
}

/** An axis along +x from the origin. */
function Edge({ span, lengthPx, title, side }: EdgeProps) {
  const count = Math.max(3, lengthPx / BETWEEN_TICKS_PX);
  const marks = ticks(span.min, span.max, count)
    .map((metres) => ({ metres, x: fractionAt(span, metres) * lengthPx }))
    // A label in a corner would run into that of the next map.
    .filter(({ x }) => x > TICK_PX && x < lengthPx - TICK_PX);
  return (
    <g className="fill-muted" fontSize={11} textAnchor="middle">
      <path
        d={marks.map(({ x }) => `M${x} 0v${side * TICK_PX}`).join("")}
        className="stroke-muted"
      />
      {marks.map(({ metres, x }) => (
        <text key={metres} x={x} y={side * 13} dy="0.355em">
          {labelOf(metres)}
        </text>
      ))}
      <text x={lengthPx / 2} y={side * 31} dy="0.355em" fontSize={12}>
        {title}
      </text>
    </g>
  );
}

interface MetreAxesProps {
  view: Viewport;
  /** Maps in a grid share the axes of its outer edges. */
  withX?: boolean;
  withY?: boolean;
  titles?: readonly [x: string, y: string];
}

/** The frame of a saved map, with its scale in metres. */
export function MetreAxes(props: MetreAxesProps) {
  const { view, withX = true, withY = true, titles = ["x (m)", "y (m)"] } = props;
  const { x, y, width, height } = view.area;
  return (
    <>
      <rect {...view.area} className="fill-none stroke-line-strong" />
      <g transform={`translate(${x} ${y + height})`}>
        {withX && <Edge span={view.x} lengthPx={width} title={titles[0]} side={1} />}
        {withY && (
          <g transform="rotate(-90)">
            <Edge span={view.y} lengthPx={height} title={titles[1]} side={-1} />
          </g>
        )}
      </g>
    </>
  );
}
