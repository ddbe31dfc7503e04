import { useId, type ReactNode } from "react";
import { PointerLayer } from "./pointer-layer.tsx";
import type { Projection } from "./projection.ts";
import { Band, Cursor, Dots, Lines, Marks } from "./shapes.tsx";
import type { ChartData, Plot } from "./types.ts";

/** Room for a dot that sits on the plot's edge. */
const BLEED_PX = 5;

interface DataLayersProps {
  data: ChartData;
  project: Projection;
  /** Goes over the lines and under the dots. */
  children?: ReactNode;
}

/** The data, cut off at the plot's edge. */
export function DataLayers({ data, project, children }: DataLayersProps) {
  const clipId = useId();
  const { lines, dots, marks, band } = data;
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
        {band && <Band band={band} project={project} />}
        <Lines lines={lines} project={project} />
        {children}
        {dots && <Dots sets={dots} project={project} />}
        {marks && <Marks marks={marks} project={project} />}
      </g>
    </>
  );
}

/** All that moves with the sliders, drawn on recharts' own scales. */
export function PlotLayers({ plot, project }: { plot: Plot; project: Projection }) {
  return (
    <>
      <DataLayers data={plot.data} project={project}>
        <Cursor x={plot.cursor ?? null} lines={plot.data.lines} project={project} />
      </DataLayers>
      <PointerLayer plot={plot} project={project} />
    </>
  );
}
