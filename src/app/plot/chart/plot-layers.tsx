import { least } from "d3-array";
import { useId, type ReactNode } from "react";
import { toDigits, valueAt } from "../../../core/math/spacing.ts";
import { formatQuantity } from "../../../core/quantity/format.ts";
import { PointerArea, SvgTooltip } from "../tooltip.tsx";
import { SeriesName } from "./legend.tsx";
import { heightAt, type Projection } from "./projection.ts";
import { Band, Cursor, Dots, Lines, Marks } from "./shapes.tsx";
import type { ChartData, Plot } from "./types.ts";

/** Room for a dot that sits on the plot's edge. */
const BLEED_PX = 5;
const TIP_PX = { gap: 10, top: 4 };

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

interface LayerProps {
  plot: Plot;
  project: Projection;
}

/** It snaps to a computed point, so that it never shows an interpolated number. */
function Tip({ plot, project, near }: LayerProps & { near: number }) {
  const { area } = project;
  const { lines } = plot.data;
  const [x] = least(lines[0]?.points ?? [], (point) => Math.abs(point[0] - near)) ?? [];
  if (x === undefined) return null;
  const pixel = project.x(x) ?? area.x;
  const onLeft = pixel > area.x + area.width / 2;
  const left = onLeft ? pixel - TIP_PX.gap - area.width : pixel + TIP_PX.gap;
  return (
    <>
      <Cursor x={x} lines={lines} project={project} />
      <SvgTooltip
        box={{ ...area, x: left, y: area.y + TIP_PX.top }}
        onLeft={onLeft}
        heading={[formatQuantity(x, plot.x.quantity.unit)]}
        rows={lines.map(({ name, plain, pen, points }) => [
          <span className="block max-w-44">
            <span style={{ color: pen.colour }}>●</span> <SeriesName name={name} plain={plain} />
          </span>,
          formatQuantity(heightAt(points, x), plot.y.quantity.unit),
        ])}
      />
    </>
  );
}

/** All that moves with the sliders or the pointer, drawn on recharts' own scales. */
export function PlotLayers({ plot, project }: LayerProps) {
  const { data, x, cursor = null, onPick } = plot;
  return (
    <>
      <DataLayers data={data} project={project}>
        <Cursor x={cursor} lines={data.lines} project={project} />
      </DataLayers>
      <PointerArea
        area={project.area}
        tip={([across]) => <Tip plot={plot} project={project} near={valueAt(x.span, across)} />}
        onPick={onPick && (([across]) => onPick(toDigits(valueAt(x.span, across), 3)))}
      />
    </>
  );
}
