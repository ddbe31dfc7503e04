import { clsx } from "clsx";
import { useState } from "react";
import { createPortal } from "react-dom";
import { useGesture } from "../../state/gesture-store.ts";
import type { Note } from "../export/types.ts";
import { useExportable } from "../export/use-exportable.ts";
import { ChartFrame, type Surface } from "./chart-frame.tsx";
import { describePlot, nameOfPlot, subjectOfPlot } from "./describe-plot.ts";
import { ChartLegend } from "./legend.tsx";
import { PlotLayers } from "./plot-layers.tsx";
import type { Plot } from "./types.ts";
import { useSpanInTurn, useVerticalSpan } from "./use-span-in-turn.ts";

interface LineChartProps extends Plot {
  /** Follows the card's title in what is saved. */
  name?: string;
  /** What a saved figure needs from the rest of the card. It is called only on saving. */
  notes?: () => Note[];
  /** Dims the data while it is out of date. */
  stale?: boolean;
  /** Sets the plot's height. */
  className?: string;
}

/** Lines, dots and marks on two axes. Memoise `data`, and keep each axis's `quantity` constant. */
export function LineChart({ name, notes, stale, className, ...plot }: LineChartProps) {
  const { data, x, y } = plot;
  const xSpan = useSpanInTurn(x.span);
  const ySpan = useSpanInTurn(useVerticalSpan(data, y));
  const [surface, setSurface] = useState<Surface>();
  const dragging = useGesture((gesture) => gesture.dragging);

  useExportable(() => ({
    name,
    subject: subjectOfPlot(plot),
    stale: stale === true || data.dots?.some((set) => set.stale),
    svg: async () => (await import("./plot-drawing.tsx")).plotDrawing(plot, notes?.()),
    table: async () => (await import("./plot-table.ts")).plotTable(plot),
  }));

  return (
    <div className="flex flex-col gap-1.5 has-[>.grow]:grow" data-stale={stale}>
      <div
        role="img"
        aria-label={dragging ? nameOfPlot(plot) : describePlot(plot)}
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
      <ChartLegend data={data} />
    </div>
  );
}
