import type { ReactNode } from "react";
import { SvgSubscripts } from "../../ui/subscripts.tsx";
import type { Drawing } from "../export/types.ts";
import { ViewportContext, type Viewport } from "../viewport.ts";
import { ColourBar, type ColourBarProps } from "./colour-bar.tsx";
import { AXES_PX, MetreAxes } from "./metre-axes.tsx";

export const MAP_GAP_PX = 6;
const HEADING_PX = 20;
const BAR_PX = { bare: 48, framed: 76 };

interface MapFigure extends Pick<Drawing, "legend" | "description"> {
  /** Row by row. The viewports are of one size, with their corners at the origin. */
  maps: readonly { view: Viewport; marks: ReactNode }[];
  /** One for each column. */
  headings: readonly string[];
  bar?: ColourBarProps;
}

/** One map or a grid of them, to be saved: under headings, with axes in metres and a colour bar. */
export function mapDrawing({ maps, headings, bar, legend, description }: MapFigure): Drawing {
  const { width = 0, height = 0 } = maps[0]?.view.area ?? {};
  const columns = headings.length;
  const areaOf = (index: number) => ({
    x: AXES_PX.left + (index % columns) * (width + MAP_GAP_PX),
    y: HEADING_PX + Math.floor(index / columns) * (height + MAP_GAP_PX),
    width,
    height,
  });
  const last = areaOf(maps.length - 1);
  const body = (
    <>
      <g fontSize={12.5} textAnchor="middle" className="fill-ink">
        {headings.map((heading, column) => (
          <text key={column} x={areaOf(column).x + width / 2} y={12}>
            <SvgSubscripts>{heading}</SvgSubscripts>
          </text>
        ))}
      </g>
      {maps.map(({ view, marks }, index) => (
        <ViewportContext key={index} value={view}>
          <svg {...areaOf(index)}>{marks}</svg>
          <MetreAxes
            view={{ ...view, area: areaOf(index) }}
            withX={index >= maps.length - columns}
            withY={index % columns === 0}
          />
        </ViewportContext>
      ))}
      {bar && (
        <ColourBar
          {...bar}
          beside={{ ...last, y: HEADING_PX, height: last.y + height - HEADING_PX }}
        />
      )}
    </>
  );
  const barPx = bar ? BAR_PX[bar.framed ? "framed" : "bare"] : 0;
  return {
    width: last.x + width + barPx,
    height: last.y + height + AXES_PX.below,
    body,
    legend,
    description,
  };
}
