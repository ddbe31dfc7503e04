import { clsx } from "clsx";
import { useState, type PointerEvent } from "react";
import { formatBeside, formatQuantity } from "../../../../core/quantity/format.ts";
import { Tooltip } from "../../../plot/tooltip.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { toPoint, useViewport, type Pixel, type Point } from "../../../plot/viewport.ts";
import { roundToPixel } from "./frame.ts";
import type { DrawnSiteMap } from "./use-site-map.ts";

interface TipProps {
  drawn: DrawnSiteMap;
}

/** The computed value of the cell at a place, or undefined outside the window. */
function valueAt({ request, map }: DrawnSiteMap, [x, y]: Point): number | undefined {
  const [x0, y0, x1, y1] = request.window;
  const column = Math.floor(((x - x0) / (x1 - x0)) * map.columns);
  const row = Math.floor(((y - y0) / (y1 - y0)) * map.rows);
  return column >= 0 && column < map.columns ? map.pdc[row * map.columns + column] : undefined;
}

function Tip({ drawn, at }: TipProps & { at: Pixel }) {
  const frame = useViewport();
  const place = toPoint(frame, at);
  const pdc = valueAt(drawn, place);
  if (pdc === undefined) return null;
  const { radar, scenario } = drawn.request;
  const rangeM = Math.hypot(place[0] - radar.x, place[1] - radar.y);
  const coordinate = (metres: number) => `${roundToPixel(frame, metres)} m`.replace("-", "−");
  const verdict = pdc >= scenario.requiredPdc ? "passes" : "fails";
  const isCostly = drawn.map.warnings.some(({ code }) => code === "too-costly");
  const gap =
    isCostly && rangeM > scenario.farFieldM ? "Too costly to compute" : "Too near the radar";
  const across = (100 * at.x) / frame.area.width;
  return (
    <Tooltip
      data-map-tip
      className={clsx(
        "absolute z-20 text-muted",
        at.y > frame.area.height / 2 ? "-mt-4 -translate-y-full" : "mt-6",
      )}
      style={{ left: at.x, top: at.y, transform: `translateX(-${across}%)` }}
    >
      <p className="font-semibold text-ink">
        <Subscripts>
          {Number.isNaN(pdc) ? gap : `P_DC ${formatBeside(pdc, scenario.requiredPdc)}, ${verdict}`}
        </Subscripts>
      </p>
      <p>{formatQuantity(rangeM, "m")} from the radar</p>
      <p>
        x {coordinate(place[0])}, y {coordinate(place[1])}
      </p>
    </Tooltip>
  );
}

/** Reads the map out under the mouse, or where a finger taps. */
export function PointerTip(props: TipProps) {
  const [at, setAt] = useState<Pixel | null>(null);

  function follow({ currentTarget, clientX, clientY }: PointerEvent): void {
    const { left, top } = currentTarget.getBoundingClientRect();
    setAt({ x: clientX - left, y: clientY - top });
  }

  return (
    <>
      <div
        data-plot-area
        tabIndex={-1}
        className="absolute inset-0 cursor-crosshair outline-none"
        onPointerDown={follow}
        onPointerMove={follow}
        onPointerLeave={({ pointerType }) => pointerType !== "touch" && setAt(null)}
        onPointerCancel={() => setAt(null)}
        onBlur={() => setAt(null)}
      />
      {at && <Tip {...props} at={at} />}
    </>
  );
}
