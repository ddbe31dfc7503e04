import { clsx } from "clsx";
import type { SurveyWindow } from "../../../../core/survey/survey.ts";
import { Handle } from "../../../plot/handle.tsx";
import {
  areaOn,
  keptInside,
  pxPerM,
  toPixel,
  toPoint,
  useViewport,
  type Pixel,
  type Point,
} from "../../../plot/viewport.ts";
import { changeWindow } from "../use-site.ts";
import { roundToPixel } from "../frame.ts";

/** `edge` and `facing` index a window. `across` and `down` place the grip on its outline. */
const EDGES = [
  { name: "Left", edge: 0, facing: 2, axis: "x", across: 0, down: 0.5 },
  { name: "Bottom", edge: 1, facing: 3, axis: "y", across: 0.5, down: 1 },
  { name: "Right", edge: 2, facing: 0, axis: "x", across: 1, down: 0.5 },
  { name: "Top", edge: 3, facing: 1, axis: "y", across: 0.5, down: 0 },
] as const;

const STEP_PX = 5;
const NARROWEST_PX = 24;

/** Where a grip may sit along its edge, best first. */
const GRIP_PLACES = [0.5, 0.3, 0.7, 0.1, 0.9];
const CLEAR_OF_MARKS_PX = 34;

/** A grip on each edge of the window. It slides along the edge to keep clear of the marks. */
export function WindowHandles({ window, marks }: { window: SurveyWindow; marks: Point[] }) {
  const frame = useViewport();
  const area = areaOn(frame, window);

  const taken = marks.map((mark) => toPixel(frame, mark));

  function gripAt({ axis, across, down }: (typeof EDGES)[number]): Pixel {
    const placeAt = (along: number) =>
      keptInside(frame, {
        x: area.x + (axis === "x" ? across : along) * area.width,
        y: area.y + (axis === "x" ? along : down) * area.height,
      });
    const isClear = ({ x, y }: Pixel) =>
      taken.every((mark) => Math.hypot(mark.x - x, mark.y - y) >= CLEAR_OF_MARKS_PX);
    return GRIP_PLACES.map(placeAt).find(isClear) ?? placeAt(0.5);
  }

  function moveEdge({ edge, facing }: (typeof EDGES)[number], metres: number): void {
    const opposite = window[facing];
    const gapM = Math.min(NARROWEST_PX / pxPerM(frame), Math.abs(window[edge] - opposite));
    const kept = edge < 2 ? Math.min(metres, opposite - gapM) : Math.max(metres, opposite + gapM);
    const moved: [number, number, number, number] = [...window];
    moved[edge] = roundToPixel(frame, kept);
    if (moved[0] < moved[2] && moved[1] < moved[3]) changeWindow(moved);
  }

  return EDGES.map((side) => {
    const { name, edge, axis } = side;
    return (
      <Handle
        key={name}
        role="slider"
        aria-label={`${name} edge of the window`}
        aria-orientation={axis === "x" ? "horizontal" : "vertical"}
        aria-valuenow={window[edge]}
        aria-valuetext={`${axis} = ${window[edge]} m`}
        className={axis === "x" ? "cursor-ew-resize" : "cursor-ns-resize"}
        at={gripAt(side)}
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
