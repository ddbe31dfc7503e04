import { clsx } from "clsx";
import { useRef, type KeyboardEvent, type MouseEvent, type PointerEvent } from "react";
import { CasedLine } from "../../../plot/map/contour-layer.tsx";
import {
  pxPerM,
  toPixel,
  toPoint,
  useViewport,
  type Box,
  type Pixel,
} from "../../../plot/viewport.ts";
import { useFloorPicture } from "../../../state/floor-picture.ts";
import { dragUntilRelease } from "../../../state/gesture-store.ts";
import { chooseMode, placePicture, shifted, usePlacing } from "./placing.ts";

/** A second mark nearer than this is a double click, or too near to give a scale. */
const MIN_LENGTH_PX = 12;

const STEP_PX = 8;
const ARROWS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

function pixelOf({ currentTarget, clientX, clientY }: MouseEvent): Pixel {
  const { left, top } = currentTarget.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

/** Covers the map and takes its presses, while the picture is being scaled or moved. */
export function PictureSurface() {
  const view = useViewport();
  const { mode, ends } = usePlacing();
  const { picture, image } = useFloorPicture();
  const grab = useRef<{ at: Pixel; box: Box } | null>(null);
  if (!mode || !picture || !image) return null;
  const { box } = picture;
  const marks = ends.map((end) => toPixel(view, end));

  function mark(event: MouseEvent): void {
    const pixel = pixelOf(event);
    const last = marks.at(-1);
    if (last && Math.hypot(pixel.x - last.x, pixel.y - last.y) < MIN_LENGTH_PX) return;
    const end = toPoint(view, { x: view.area.x + pixel.x, y: view.area.y + pixel.y });
    usePlacing.setState({ ends: ends.length === 1 ? [...ends, end] : [end], problem: null });
  }

  function shift(from: Box, rightPx: number, upPx: number): void {
    placePicture(shifted(from, rightPx / pxPerM(view), upPx / pxPerM(view)));
  }

  const dragging = {
    onPointerDown(event: PointerEvent): void {
      if (!event.isPrimary || event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      grab.current = { at: pixelOf(event), box };
      dragUntilRelease();
    },
    onPointerMove(event: PointerEvent): void {
      if (!grab.current || !event.isPrimary) return;
      const { x, y } = pixelOf(event);
      shift(grab.current.box, x - grab.current.at.x, grab.current.at.y - y);
    },
    onLostPointerCapture: () => (grab.current = null),
  };

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Escape") chooseMode(null);
    const arrow = ARROWS[event.key];
    if (!arrow || mode !== "move" || event.altKey) return;
    event.preventDefault();
    const stepPx = event.shiftKey ? 1 : STEP_PX;
    shift(box, stepPx * arrow[0], stepPx * arrow[1]);
  }

  return (
    <div
      role="application"
      aria-label={mode === "move" ? "Move the floor plan" : "Mark a known length"}
      tabIndex={0}
      onKeyDown={onKeyDown}
      {...(mode === "move" ? dragging : { onClick: mark })}
      className={clsx(
        "absolute inset-0 z-10 outline-2 -outline-offset-2 outline-accent",
        mode === "move" ? "cursor-move touch-none" : "cursor-crosshair touch-manipulation",
      )}
    >
      <svg aria-hidden className="pointer-events-none size-full">
        {marks.length === 2 && (
          <CasedLine d={`M${marks.map(({ x, y }) => `${x},${y}`).join("L")}`} />
        )}
        {marks.map(({ x, y }, index) => (
          <circle
            key={index}
            cx={x}
            cy={y}
            r={5}
            strokeWidth={2}
            className="fill-accent stroke-white"
          />
        ))}
      </svg>
    </div>
  );
}
