import { clsx } from "clsx";
import { RadioTower, RotateCw } from "lucide-react";
import { clamp } from "../../../../core/math/spacing.ts";
import { toRadians } from "../../../../core/math/units.ts";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import { targetDistanceM } from "../../../../core/radar/mount.ts";
import type { SiteRequest } from "../../../../core/studies/site/request.ts";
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
  type Viewport,
} from "../../../plot/viewport.ts";
import { changeWindow, moveRadar } from "../use-site.ts";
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

const STEP_DEG = 3;
const ARM_PX = 64;
const CLEAR_OF_TARGET_PX = 26;
const DISC = "grid place-items-center rounded-full shadow-md";

/** How far ahead of the radar its turning knob sits. It makes way for the target. */
export function armPx(targetPx: number): number {
  return Math.abs(targetPx - ARM_PX) < CLEAR_OF_TARGET_PX ? targetPx + CLEAR_OF_TARGET_PX : ARM_PX;
}

/** What nothing may hide: the radar, the target and the turning knob. */
export function radarMarks(frame: Viewport, { radar, scenario }: SiteRequest): Point[] {
  const heading = toRadians(radar.headingDeg);
  const knobM = armPx(targetDistanceM(scenario) * pxPerM(frame)) / pxPerM(frame);
  return [0, targetDistanceM(scenario), knobM].map((aheadM) => [
    radar.x + aheadM * Math.cos(heading),
    radar.y + aheadM * Math.sin(heading),
  ]);
}

const turnTo = (degrees: number) => moveRadar({ headingDeg: Math.round(degrees) });

interface RadarHandlesProps {
  request: SiteRequest;
  describedBy: string;
}

/** The radar, which moves within the window, and the knob that turns it. */
export function RadarHandles({ request, describedBy }: RadarHandlesProps) {
  const frame = useViewport();
  const { radar, window, scenario } = request;
  const [x0, y0, x1, y1] = window;
  const centre = keptInside(frame, toPixel(frame, [radar.x, radar.y]));
  const heading = toRadians(radar.headingDeg);
  const arm = armPx(targetDistanceM(scenario) * pxPerM(frame));
  const knob = { x: centre.x + arm * Math.cos(heading), y: centre.y - arm * Math.sin(heading) };
  const stepM = STEP_PX / pxPerM(frame);
  const stepped = (metres: number, steps: number) =>
    steps === 0 ? metres : roundToPixel(frame, metres + steps * stepM);

  const moveTo = (x: number, y: number) => moveRadar({ x: clamp(x, x0, x1), y: clamp(y, y0, y1) });

  function dragTo(pixel: Pixel): void {
    const [x, y] = toPoint(frame, pixel);
    moveTo(roundToPixel(frame, x), roundToPixel(frame, y));
  }

  return (
    <>
      <Handle
        role="application"
        aria-roledescription="movable marker"
        aria-label="Radar"
        aria-describedby={describedBy}
        className="z-10 cursor-grab active:cursor-grabbing"
        at={centre}
        onDragTo={dragTo}
        onStep={([x, y]) => moveTo(stepped(radar.x, x), stepped(radar.y, y))}
      >
        <span className={`${DISC} size-6 bg-[#161b24] text-white ring-2 ring-white`}>
          <RadioTower aria-hidden size={14} />
        </span>
      </Handle>
      <Handle
        role="slider"
        aria-label="Heading on the map"
        aria-valuemin={-180}
        aria-valuemax={180}
        aria-valuenow={radar.headingDeg}
        aria-valuetext={formatQuantity(radar.headingDeg, "°")}
        className="cursor-grab active:cursor-grabbing"
        at={keptInside(frame, knob)}
        onDragTo={({ x, y }) => turnTo((Math.atan2(centre.y - y, x - centre.x) * 180) / Math.PI)}
        onStep={([x, y]) => turnTo(radar.headingDeg + STEP_DEG * (x + y))}
      >
        <span className={`${DISC} size-5 bg-white text-[#161b24] ring-1 ring-[#161b24]`}>
          <RotateCw aria-hidden size={12} />
        </span>
      </Handle>
    </>
  );
}
