import { min } from "d3-array";
import { clsx } from "clsx";
import { useMemo, useState, type PointerEvent } from "react";
import { formatBeside, formatQuantity } from "../../../../core/quantity/format.ts";
import { LIMITS } from "../../../../core/studies/plan/limits.ts";
import type { PlanMap, PlanMapRequest } from "../../../../tasks/site/plan-map.ts";
import type { JobSpec } from "../../../jobs/policies.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { Tooltip } from "../../../plot/tooltip.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { toPoint, useViewport, type Pixel, type Point } from "../../../plot/viewport.ts";
import { roundToPixel } from "../frame.ts";
import { requiredOf, type DrawnSiteMap, type SiteGrid } from "./use-site-map.ts";
import { LIMIT_WORDS, symbolOf } from "./wording.ts";

interface TipProps {
  drawn: DrawnSiteMap;
}

/** The cell at a place, or undefined off the map. */
function cellAt({ box, columns, rows }: SiteGrid, [x, y]: Point): number | undefined {
  const [x0, y0, x1, y1] = box;
  const column = Math.floor(((x - x0) / (x1 - x0)) * columns);
  const row = Math.floor(((y - y0) / (y1 - y0)) * rows);
  const isOn = column >= 0 && column < columns && row >= 0 && row < rows;
  return isOn ? row * columns + column : undefined;
}

const ONE_CELL: JobSpec<PlanMapRequest, PlanMap> = {
  policy: "debounced",
  run: (runner, input, { signal }) => runner.run("planMap", input, { signal }),
};

/** What limits a cell that fails. The fine map of a lone radar does not say, so it is asked for. */
function Cause({ drawn: { request, map }, cell }: TipProps & { cell: number }) {
  const question = useMemo((): PlanMapRequest | null => {
    if (map.limits) return null;
    const [x0, y0, x1, y1] = map.box;
    const [wideM, deepM] = [(x1 - x0) / map.columns, (y1 - y0) / map.rows];
    const [x, y] = [x0 + (cell % map.columns) * wideM, y0 + Math.floor(cell / map.columns) * deepM];
    return { request: request.planned, box: [x, y, x + wideM, y + deepM], size: 1 };
  }, [request, map, cell]);
  const asked = useJob(ONE_CELL, question);
  const limit = LIMITS[map.limits?.[cell] ?? asked.value?.limits[0] ?? -1];
  return (
    <>
      {limit && (
        <p data-limit={limit} data-stale={asked.busy} className="text-ink">
          Limited by {LIMIT_WORDS[limit]}
        </p>
      )}
      {map.falseAlarms?.[cell] === 1 && <p>A radar is left out here for its false alarms</p>}
    </>
  );
}

function Tip({ drawn, at }: TipProps & { at: Pixel }) {
  const frame = useViewport();
  const place = toPoint(frame, at);
  const { request, map } = drawn;
  const cell = cellAt(map, place);
  if (cell === undefined) return null;
  const { plan, scenario } = request;
  const [value = NaN, required] = [map.values[cell], Math.fround(requiredOf(request))];
  const rangeM = min(plan.radars, ({ x, y }) => Math.hypot(place[0] - x, place[1] - y));
  const coordinate = (metres: number) => `${roundToPixel(frame, metres)} m`.replace("-", "−");
  const verdict = value >= required ? "passes" : "fails";
  const isCostly = map.warnings.some(({ code }) => code === "too-costly");
  const isNear = !map.limits && !(isCostly && (rangeM ?? 0) > scenario.farFieldM);
  const gap = isNear ? "Too near the radar" : "Too costly to compute";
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
          {Number.isNaN(value)
            ? gap
            : `${symbolOf(scenario)} ${formatBeside(value, required)}, ${verdict}`}
        </Subscripts>
      </p>
      {value < required && <Cause drawn={drawn} cell={cell} />}
      <p>
        {rangeM === undefined
          ? "There is no radar yet"
          : `${formatQuantity(rangeM, "m")} from the ${plan.radars.length > 1 ? "nearest " : ""}radar`}
      </p>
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
