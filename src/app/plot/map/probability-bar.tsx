import { range } from "d3-array";
import { memo, useId } from "react";
import { probabilityColour } from "../../render/paint-probabilities.ts";
import { SvgSubscripts } from "../../ui/subscripts.tsx";
import { MAP_DARK, MAP_LIGHT, type Area } from "./area.ts";

const GAP_PX = 10;
const WIDTH_PX = 10;
const STOPS = range(17).map((stop) => stop / 16);
const TICKS = [0, 0.2, 0.4, 0.6, 0.8, 1];

interface ProbabilityBarProps {
  /** The map. The bar takes about 45 px on its right. */
  area: Area;
  /** A short symbol, set under the bar. */
  symbol: string;
  /** A level to pick out. */
  marked?: number;
}

/** The key to a `ProbabilityImage`. */
export const ProbabilityBar = memo(function ProbabilityBar(props: ProbabilityBarProps) {
  const { area, symbol, marked } = props;
  const id = useId();
  const left = area.x + area.width + GAP_PX;
  const heightOf = (level: number) => area.y + (1 - level) * area.height;
  return (
    <g data-colour-bar fill="var(--color-muted)" fontSize={11}>
      <linearGradient id={id} x1={0} x2={0} y1={1} y2={0}>
        {STOPS.map((stop) => (
          <stop key={stop} offset={stop} stopColor={probabilityColour(stop)} />
        ))}
      </linearGradient>
      <rect x={left} y={area.y} width={WIDTH_PX} height={area.height} rx={2} fill={`url(#${id})`} />
      {TICKS.map((tick) => (
        <text key={tick} x={left + WIDTH_PX + 5} y={heightOf(tick)} dy="0.355em">
          {tick}
        </text>
      ))}
      {marked !== undefined && (
        <rect
          x={left - 2}
          y={heightOf(marked) - 2}
          width={WIDTH_PX + 4}
          height={4}
          rx={1}
          fill={MAP_LIGHT}
          stroke={MAP_DARK}
        />
      )}
      <text x={left} y={heightOf(0) + 35} fontSize={12}>
        <SvgSubscripts>{symbol}</SvgSubscripts>
      </text>
    </g>
  );
});
