import { clsx } from "clsx";
import { useState } from "react";
import { createPortal } from "react-dom";
import type { Span } from "../../../../core/math/spacing.ts";
import type { Quantity } from "../../../../core/scenario/field.ts";
import { ChartFrame } from "../../../ui/chart/chart-frame.tsx";
import { Legend } from "../../../ui/chart/legend.tsx";
import { PlotLayers } from "../../../ui/chart/plot-layers.tsx";
import type { Surface } from "../../../ui/chart/plot-surface.tsx";
import type { ChartData, XAxisSpec } from "../../../ui/chart/types.ts";

interface HeldChartProps {
  data: ChartData;
  x: XAxisSpec;
  y: { quantity: Quantity; span: Span };
  className: string;
}

/** A line chart whose axes are both given, so that they hold still while its lines grow. */
export function HeldChart({ data, x, y, className }: HeldChartProps) {
  const [surface, setSurface] = useState<Surface>();
  const plot = { data, x, y: { quantity: y.quantity, scale: y.span.scale } };
  return (
    <div className="flex flex-col gap-1.5">
      <div
        role="img"
        aria-label={`Chart of ${y.quantity.label} against ${x.quantity.label}`}
        className={clsx("relative contain-strict select-none", className)}
      >
        <ChartFrame
          xQuantity={x.quantity}
          xMin={x.span.min}
          xMax={x.span.max}
          xScale={x.span.scale}
          yQuantity={y.quantity}
          yMin={y.span.min}
          yMax={y.span.max}
          yScale={y.span.scale}
          onSurface={setSurface}
        />
        {surface &&
          createPortal(<PlotLayers plot={plot} project={surface.project} />, surface.group)}
      </div>
      <Legend data={data} />
    </div>
  );
}
