import { range } from "d3-array";
import { memo, useId, useMemo } from "react";
import { probabilityColour } from "../../render/paint-probabilities.ts";
import { Subscripts, SvgSubscripts } from "../../ui/subscripts.tsx";
import type { Area } from "../viewport.ts";
import { MAP_DARK, MAP_LIGHT } from "./inks.ts";

/** Colours and ticks are each evenly spaced, from the low end to the high end. */
export interface ColourScale {
  colours: readonly string[];
  ticks: readonly string[];
  label: string;
}

export const PDC_SCALE: ColourScale = {
  colours: range(17).map((stop) => probabilityColour(stop / 16)),
  ticks: ["0", "0.2", "0.4", "0.6", "0.8", "1"],
  label: "P_DC",
};

export interface ColourBarProps {
  scale: ColourScale;
  /** A map in an SVG, on whose right the bar stands. Without it, the bar lies across its parent. */
  beside?: Area;
  /** Gives an upright bar a frame, tick marks, and room for a long label along it. */
  framed?: boolean;
  /** A level to pick out on an upright bar, as a fraction of the scale. */
  marked?: number;
}

function Lying({ colours, ticks, label }: ColourScale) {
  const backgroundImage = useMemo(() => `linear-gradient(to right, ${colours.join()})`, [colours]);
  return (
    <div className="min-w-0 text-xs text-muted" data-colour-bar>
      <div className="h-2 rounded-full ring-1 ring-line" style={{ backgroundImage }} />
      <div className="mt-1 flex justify-between tabular-nums">
        {ticks.map((tick) => (
          <span key={tick} className="flex w-0 justify-center first:justify-start last:justify-end">
            <span className="whitespace-nowrap">{tick}</span>
          </span>
        ))}
      </div>
      <p className="text-center">
        <Subscripts>{label}</Subscripts>
      </p>
    </div>
  );
}

const UPRIGHT_PX = {
  bare: { gap: 10, width: 10, tick: 5, rx: 2 },
  framed: { gap: 14, width: 12, tick: 7, rx: 0 },
};

/** The key to a map's colours. */
export const ColourBar = memo(function ColourBar({
  scale,
  beside,
  framed,
  marked,
}: ColourBarProps) {
  const id = useId();
  if (!beside) return <Lying {...scale} />;
  const { colours, ticks, label } = scale;
  const { gap, width, tick, rx } = UPRIGHT_PX[framed ? "framed" : "bare"];
  const { y, height } = beside;
  const x = beside.x + beside.width + gap;
  const yOf = (fraction: number) => y + (1 - fraction) * height;
  const tickYs = ticks.map((_, index) => yOf(index / (ticks.length - 1)));
  const labelPlace = framed
    ? {
        transform: `translate(${x + width + 46} ${yOf(0.5)}) rotate(-90)`,
        textAnchor: "middle" as const,
      }
    : { x, y: yOf(0) + 35 };
  return (
    <g data-colour-bar fill="var(--color-muted)" fontSize={11}>
      <linearGradient id={id} x1={0} x2={0} y1={1} y2={0}>
        {colours.map((colour, index) => (
          <stop key={index} offset={index / (colours.length - 1)} stopColor={colour} />
        ))}
      </linearGradient>
      <rect
        {...{ x, y, width, height, rx }}
        fill={`url(#${id})`}
        className={framed ? "stroke-line-strong" : undefined}
      />
      {framed && (
        <path d={tickYs.map((at) => `M${x + width} ${at}h4`).join("")} className="stroke-muted" />
      )}
      {tickYs.map((at, index) => (
        <text key={index} x={x + width + tick} y={at} dy="0.355em">
          {ticks[index]}
        </text>
      ))}
      {marked !== undefined && (
        <rect
          x={x - 2}
          y={yOf(marked) - 2}
          width={width + 4}
          height={4}
          rx={1}
          fill={MAP_LIGHT}
          stroke={MAP_DARK}
        />
      )}
      <text {...labelPlace} fontSize={12}>
        <SvgSubscripts>{label}</SvgSubscripts>
      </text>
    </g>
  );
});
