import { Maximize, Minus, Plus } from "lucide-react";
import { useEffect, useRef, type PointerEvent, type ReactNode } from "react";
import { selectedIn, useEditor } from "../../../plot/draw/editor-store.ts";
import { centreOf } from "../../../plot/draw/shapes.ts";
import { Surface } from "../../../plot/draw/surface.tsx";
import { pxPerM, toPoint, useViewport } from "../../../plot/viewport.ts";
import type { Pixel, Point, Viewport } from "../../../plot/viewport.ts";
import { IconButton } from "../../../ui/button.tsx";
import { whenMeant } from "../../../ui/touch.ts";
import { fitAgain, panned, showFrame, useFrame, zoomed } from "../frame.ts";
import { usePlanSheet } from "./plan-sheet.ts";

const ZOOM_STEP = 1.5;
/** The wheel's travel that doubles the scale. */
const WHEEL_PX = 200;
/** A press that moves less than this is a click. */
const MIN_PAN_PX = 6;

/** The drawing tools' surface on the map. A drag on bare ground pans, and Ctrl with the wheel zooms. */
export function PlanSurface({
  describedBy,
  children,
}: {
  describedBy: string;
  children: ReactNode;
}) {
  const view = useViewport();
  const sheet = usePlanSheet();
  const isFitted = useFrame((frame) => !frame.held?.isChosen);
  const element = useRef<HTMLDivElement>(null);
  const pan = useRef<(Pixel & { view: Viewport; moved: boolean }) | null>(null);

  useEffect(() => {
    const surface = element.current;
    function onWheel(event: WheelEvent): void {
      // A pinch on a touchpad comes as this too. The bare wheel scrolls the page.
      if (!surface || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      const area = surface.getBoundingClientRect();
      const about = toPoint({ ...view, area }, { x: event.clientX, y: event.clientY });
      showFrame(zoomed(view, 2 ** (-event.deltaY / WHEEL_PX), about));
    }
    surface?.addEventListener("wheel", onWheel, { passive: false });
    return () => surface?.removeEventListener("wheel", onWheel);
  }, [view]);

  function onPointerDown(event: PointerEvent): void {
    pan.current = null;
    if (event.button !== 0 || !event.isPrimary || useEditor.getState().tool !== "select") return;
    const { clientX: x, clientY: y } = event;
    whenMeant(event, "after-hold", () => (pan.current = { x, y, view, moved: false }));
  }

  function onPointerMove({ clientX, clientY, buttons, isPrimary }: PointerEvent): void {
    if (buttons === 0 || useEditor.getState().draft) pan.current = null;
    const from = pan.current;
    if (!from || !isPrimary) return;
    const [dx, dy] = [clientX - from.x, clientY - from.y];
    from.moved ||= Math.hypot(dx, dy) > MIN_PAN_PX;
    const scale = pxPerM(from.view);
    if (from.moved) showFrame(panned(from.view, [-dx / scale, dy / scale]));
  }

  /** Zooms on the selection, which is how the keyboard reaches a part of the site. */
  function zoom(factor: number): void {
    const item = selectedIn(sheet);
    const about: Point | undefined = item ? centreOf(item.shape) : undefined;
    showFrame(zoomed(view, factor, about));
  }

  const small = { small: true, "data-repeats": true, className: "shadow-sm" };
  return (
    <>
      <div
        ref={element}
        onPointerDown={onPointerDown}
        onPointerMove={onPointerMove}
        className="absolute inset-0 **:data-plot-area:cursor-[inherit]"
      >
        <Surface sheet={sheet} label="The site, to draw on" overlay={children} />
      </div>
      <div
        role="group"
        aria-label="Zoom"
        aria-describedby={describedBy}
        className="absolute right-2 bottom-2 z-20 flex gap-1"
      >
        {!isFitted && (
          <IconButton {...small} icon={Maximize} label="Fit the site" onClick={fitAgain} />
        )}
        <IconButton {...small} icon={Minus} label="Zoom out" onClick={() => zoom(1 / ZOOM_STEP)} />
        <IconButton {...small} icon={Plus} label="Zoom in" onClick={() => zoom(ZOOM_STEP)} />
      </div>
    </>
  );
}
