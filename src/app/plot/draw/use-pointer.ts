import { useEffect, useRef, type PointerEvent, type RefObject } from "react";
import { holdPageInDrags, whenMeant, type Upright } from "../../ui/touch.ts";
import { pxPerM, toPoint, useViewport, type Viewport } from "../viewport.ts";
import { commit, select, selectedIn, toolInHand, useEditor } from "./editor-store.ts";
import { isSingle } from "./edits.ts";
import { beginGesture, gripAt, lineTo, type Aim, type Gesture } from "./gestures.ts";
import { isLine } from "./shapes.ts";
import { isSame, type Sheet } from "./sheet.ts";
import { distance } from "./snap.ts";

type SurfaceEvent = PointerEvent<HTMLElement>;

const REACH_PX = { touch: 22, mouse: 9 };
/** A press that wanders less than this share of its reach is a click. */
const CLICK_SLACK = 0.4;

interface Press {
  pointerId: number;
  /** As it was at the press, which is what the gesture edits. */
  sheet: Sheet;
  start: Aim;
  gesture: Gesture;
  dragged: boolean;
}

function aimOf(event: SurfaceEvent, view: Viewport): Aim {
  const onScreen = { ...view, area: event.currentTarget.getBoundingClientRect() };
  const pixelM = 1 / pxPerM(onScreen);
  const reachM = pixelM * REACH_PX[event.pointerType === "touch" ? "touch" : "mouse"];
  return { point: toPoint(onScreen, { x: event.clientX, y: event.clientY }), pixelM, reachM };
}

function hover(surface: HTMLElement, sheet: Sheet, aim: Aim): void {
  const { lineStart } = useEditor.getState();
  const tool = toolInHand(sheet);
  if (tool && lineStart) useEditor.setState({ draft: lineTo(sheet, tool, lineStart, aim) });
  const grip = gripAt(sheet, aim);
  const idle = tool ? "crosshair" : "";
  const overGrip = grip?.handle ? "pointer" : "move";
  surface.style.cursor = grip ? overGrip : idle;
}

/** A finger takes a line's tool or the selected item any way. Elsewhere it may be scrolling. */
function uprightAt(sheet: Sheet, aim: Aim): Upright {
  const tool = toolInHand(sheet);
  const grip = gripAt(sheet, aim);
  if (grip) return isSame(grip.item, selectedIn(sheet)) ? "at-once" : "after-hold";
  if (!tool) return "never";
  return isLine(tool) ? "at-once" : "after-hold";
}

/** The handlers of the one element that takes every press on the drawing. */
export function usePointer(surface: RefObject<HTMLElement | null>, sheet: Sheet) {
  const view = useViewport();
  const press = useRef<Press | null>(null);

  useEffect(() => holdPageInDrags(surface.current), [surface]);

  /** Drops the press under way, and says whether there was one. */
  function cancel(): boolean {
    if (!press.current) return false;
    press.current = null;
    useEditor.setState({ draft: null, lineStart: null });
    return true;
  }

  function onPointerDown(event: SurfaceEvent): void {
    if (event.button !== 0 || !event.isPrimary) return;
    useEditor.setState({ cursor: null });
    const start = aimOf(event, view);
    const { currentTarget, pointerId } = event;
    whenMeant(event, uprightAt(sheet, start), () => {
      const gesture = beginGesture(sheet, start);
      if (!gesture) return;
      press.current = { pointerId, sheet, start, gesture, dragged: false };
      currentTarget.setPointerCapture(pointerId);
      useEditor.setState({ draft: gesture(null) });
    });
  }

  function onPointerMove(event: SurfaceEvent): void {
    const aim = aimOf(event, view);
    const held = press.current;
    if (!held) hover(event.currentTarget, sheet, aim);
    if (held?.pointerId !== event.pointerId) return;
    held.dragged ||= distance(held.start.point, aim.point) > CLICK_SLACK * aim.reachM;
    if (held.dragged) useEditor.setState({ draft: held.gesture(aim.point) });
  }

  function onPointerUp(event: SurfaceEvent): void {
    const held = press.current;
    if (held?.pointerId !== event.pointerId) {
      const isSelecting = !held && event.button === 0 && !toolInHand(sheet);
      if (isSelecting && !gripAt(sheet, aimOf(event, view)) && selectedIn(sheet))
        select(sheet, null);
      return;
    }
    press.current = null;
    const result = held.gesture(held.dragged ? aimOf(event, view).point : null);
    useEditor.setState({ draft: null });
    if (!result) return;
    commit(held.sheet, result);
    useEditor.setState({ lineStart: null });
    // A tool that places the only one of its kind has nothing more to do.
    const tool = toolInHand(sheet);
    if (tool && isSingle(sheet, tool)) useEditor.setState({ tool: "select" });
  }

  return {
    cancel,
    handlers: { onPointerDown, onPointerMove, onPointerUp, onPointerCancel: cancel },
  };
}
