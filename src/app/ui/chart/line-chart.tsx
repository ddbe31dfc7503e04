import { clsx } from "clsx";
import { useMemo } from "react";
import { ChartFrame } from "./chart-frame.tsx";
import { Legend } from "./legend.tsx";
import { PlotContext, type Plot } from "./plot-context.ts";
import { useSpanInTurn } from "./use-span-in-turn.ts";
import { useVerticalSpan } from "./use-vertical-span.ts";

interface LineChartProps extends Plot {
  /** Dims the data while it is out of date. */
  stale?: boolean;
  /** Sets the plot's height. */
  className?: string;
}

/** Lines, dots and marks on two axes. Memoise `data`, and keep each axis's `quantity` constant. */
export function LineChart({ data, x, y, cursor, onPick, stale, className }: LineChartProps) {
  const xSpan = useSpanInTurn(x.span);
  const ySpan = useSpanInTurn(useVerticalSpan(data, y));
  const plot = useMemo(() => ({ data, x, y, cursor, onPick }), [data, x, y, cursor, onPick]);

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
        <PlotContext value={plot}>
          <ChartFrame
            xQuantity={x.quantity}
            xMin={xSpan.min}
            xMax={xSpan.max}
            xScale={xSpan.scale}
            yQuantity={y.quantity}
            yMin={ySpan.min}
            yMax={ySpan.max}
            yScale={ySpan.scale}
          />
        </PlotContext>
      </div>
      <Legend data={data} />
    </div>
  );
}
