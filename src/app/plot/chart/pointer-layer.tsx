import { least } from "d3-array";
import { useState, type MouseEvent } from "react";
import { toDigits } from "../../../core/math/rounding.ts";
import { clamp, valueAt } from "../../../core/math/spacing.ts";
import { formatQuantity } from "../../../core/quantity/format.ts";
import { heightAt, type Projection } from "./projection.ts";
import { SeriesName } from "./series-name.tsx";
import { Cursor } from "./shapes.tsx";
import type { Plot } from "./types.ts";

interface LayerProps {
  plot: Plot;
  project: Projection;
}

const TIP_GAP_PX = 10;

function Tip({ plot, project, x }: LayerProps & { x: number }) {
  const { area } = project;
  const pixel = project.x(x) ?? area.x;
  const onLeft = pixel > area.x + area.width / 2;
  const left = onLeft ? pixel - TIP_GAP_PX - area.width : pixel + TIP_GAP_PX;
  return (
    <foreignObject x={left} y={area.y} width={area.width} height={area.height}>
      <div
        className={`mt-1 grid w-max grid-cols-[auto_auto] gap-x-3 rounded-lg border border-line bg-surface/95 px-2.5 py-1.5 text-xs leading-5 tabular-nums ${onLeft ? "ml-auto" : ""}`}
      >
        <div className="col-span-2 font-semibold">{formatQuantity(x, plot.x.quantity.unit)}</div>
        {plot.data.lines.map(({ name, plain, pen, points }, index) => (
          <div key={index} className="contents">
            <span className="text-muted">
              <span style={{ color: pen.colour }}>●</span> <SeriesName name={name} plain={plain} />
            </span>
            <span className="text-right">
              {formatQuantity(heightAt(points, x), plot.y.quantity.unit)}
            </span>
          </div>
        ))}
      </div>
    </foreignObject>
  );
}

/** Reads the lines out under the mouse, and reports a click. */
export function PointerLayer({ plot, project }: LayerProps) {
  const [hovered, setHovered] = useState<number | null>(null);
  const { onPick } = plot;

  function xUnder(event: MouseEvent): number {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    return valueAt(plot.x.span, clamp((event.clientX - left) / width, 0, 1));
  }

  // The tip snaps to a computed point, so that it never shows an interpolated number.
  const points = plot.data.lines[0]?.points ?? [];
  const nearest = hovered === null ? undefined : least(points, ([x]) => Math.abs(x - hovered));

  return (
    <>
      {nearest && (
        <g pointerEvents="none">
          <Cursor x={nearest[0]} lines={plot.data.lines} project={project} />
          <Tip plot={plot} project={project} x={nearest[0]} />
        </g>
      )}
      <rect
        {...project.area}
        data-plot-area
        fill="transparent"
        cursor={onPick ? "crosshair" : undefined}
        onPointerMove={(event) => setHovered(event.pointerType === "touch" ? null : xUnder(event))}
        onPointerLeave={() => setHovered(null)}
        onClick={(event) => onPick?.(toDigits(xUnder(event), 3))}
      />
    </>
  );
}
