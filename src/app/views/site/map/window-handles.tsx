import { clsx } from "clsx";
import type { SurveyWindow } from "../../../../core/survey/survey.ts";
import { changeWindow } from "../use-site.ts";
import { Handle } from "../../../plot/handle.tsx";
import { areaOn, keptInside, pxPerM, toPoint, useViewport } from "../../../plot/viewport.ts";
import { roundToPixel } from "./frame.ts";

/** `edge` and `facing` index a window. `across` and `down` place the grip on its outline. */
const EDGES = [
  { name: "Left", edge: 0, facing: 2, axis: "x", across: 0, down: 0.5 },
  { name: "Bottom", edge: 1, facing: 3, axis: "y", across: 0.5, down: 1 },
  { name: "Right", edge: 2, facing: 0, axis: "x", across: 1, down: 0.5 },
  { name: "Top", edge: 3, facing: 1, axis: "y", across: 0.5, down: 0 },
] as const;

const STEP_PX = 5;
const NARROWEST_PX = 24;

/** A grip on each edge of the window. */
export function WindowHandles({ window }: { window: SurveyWindow }) {
  const frame = useViewport();
  const area = areaOn(frame, window);

  function moveEdge({ edge, facing }: (typeof EDGES)[number], metres: number): void {
    const opposite = window[facing];
    const gapM = Math.min(NARROWEST_PX / pxPerM(frame), Math.abs(window[edge] - opposite));
    const kept = edge < 2 ? Math.min(metres, opposite - gapM) : Math.max(metres, opposite + gapM);
    const moved: [number, number, number, number] = [...window];
    moved[edge] = roundToPixel(frame, kept);
    if (moved[0] < moved[2] && moved[1] < moved[3]) changeWindow(moved);
  }

  return EDGES.map((side) => {
    const { name, edge, axis, across, down } = side;
    return (
      <Handle
        key={name}
        role="slider"
        aria-label={`${name} edge of the window`}
        aria-orientation={axis === "x" ? "horizontal" : "vertical"}
        aria-valuenow={window[edge]}
        aria-valuetext={`${axis} = ${window[edge]} m`}
        className={axis === "x" ? "cursor-ew-resize" : "cursor-ns-resize"}
        at={keptInside(frame, { x: area.x + across * area.width, y: area.y + down * area.height })}
        onDragTo={(pixel) =>
          moveEdge(side, toPoint(frame, keptInside(frame, pixel))[axis === "x" ? 0 : 1])
        }
        onStep={([x, y]) => moveEdge(side, window[edge] + ((x + y) * STEP_PX) / pxPerM(frame))}
      >
        <span
          className={clsx(
            "rounded-full bg-white shadow-sm ring-1 ring-[#161b24]",
            axis === "x" ? "h-6 w-1.5" : "h-1.5 w-6",
          )}
        />
      </Handle>
    );
  });
}
