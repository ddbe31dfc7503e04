import { clsx } from "clsx";
import { useState } from "react";
import { createPortal } from "react-dom";
import { ChartFrame } from "./chart-frame.tsx";
import { Legend } from "./legend.tsx";
import { PlotLayers } from "./plot-layers.tsx";
import type { Surface } from "./plot-surface.tsx";
import type { Plot } from "./types.ts";
import { useSpanInTurn } from "./use-span-in-turn.ts";
import { useVerticalSpan } from "./use-vertical-span.ts";

interface LineChartProps extends Plot {
  /** Dims the data while it is out of date. */
  stale?: boolean;
  /** Sets the plot's height. */
  className?: string;
}

/** Lines, dots and marks on two axes. Memoise `data`, and keep each axis's `quantity` constant. */
export function LineChart({ stale, className, ...plot }: LineChartProps) {
  const { data, x, y } = plot;
  const xSpan = useSpanInTurn(x.span);
  const ySpan = useSpanInTurn(useVerticalSpan(data, y));
  const [surface, setSurface] = useState<Surface>();

  return (
    <div className="flex flex-col gap-1.5 has-[>.grow]:grow" data-stale={stale}>
      <div
        role="img"
        aria-label={`Chart of ${y.quantity.label} against ${x.quantity.label}`}
        className={clsx(
          "relative contain-strict select-none [content-visibility:auto]",
          className ?? "h-56",
        )}
      >
        <ChartFrame
          xQuantity={x.quantity}
          xMin={xSpan.min}
          xMax={xSpan.max}
          xScale={xSpan.scale}
          yQuantity={y.quantity}
          yMin={ySpan.min}
          yMax={ySpan.max}
          yScale={ySpan.scale}
          onSurface={setSurface}
        />
        {surface &&
          createPortal(<PlotLayers plot={plot} project={surface.project} />, surface.group)}
      </div>
      <Legend data={data} />
    </div>
  );
}
