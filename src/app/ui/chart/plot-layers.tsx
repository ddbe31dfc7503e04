import { use, useId, useMemo } from "react";
import { usePlotArea, useXAxisScale, useYAxisScale } from "recharts";
import { PlotContext } from "./plot-context.ts";
import { PointerLayer } from "./pointer-layer.tsx";
import { projectAxis } from "./projection.ts";
import { Cursor, Dots, Lines, Marks } from "./shapes.tsx";

/** Room for a dot that sits on the plot's edge. */
const BLEED_PX = 5;

/** All that moves with the sliders, drawn on recharts' own scales. */
export function PlotLayers() {
  const clipId = useId();
  const plot = use(PlotContext);
  const area = usePlotArea();
  const toX = useXAxisScale();
  const toY = useYAxisScale();
  const xScale = plot?.x.span.scale;
  const yScale = plot?.y.scale;
  const project = useMemo(() => {
    if (!area || !toX || !toY || !xScale || !yScale) return null;
    return { area, x: projectAxis(toX, xScale), y: projectAxis(toY, yScale) };
  }, [area, toX, toY, xScale, yScale]);
  if (!plot || !project) return null;

  const { lines, dots, marks } = plot.data;
  return (
    <>
      <clipPath id={clipId}>
        <rect
          x={project.area.x - BLEED_PX}
          y={project.area.y - BLEED_PX}
          width={project.area.width + 2 * BLEED_PX}
          height={project.area.height + 2 * BLEED_PX}
        />
      </clipPath>
      <g clipPath={`url(#${clipId})`}>
        <Lines lines={lines} project={project} />
        <Cursor x={plot.cursor ?? null} lines={lines} project={project} />
        {dots && <Dots sets={dots} project={project} />}
        {marks && <Marks marks={marks} project={project} />}
      </g>
      <PointerLayer plot={plot} project={project} />
    </>
  );
}
