import { useEffect, useRef, type PointerEvent, type RefObject } from "react";
import { beginDrag, endDrag } from "../../state/gesture-store.ts";
import { holdPageInDrags, whenMeant, type Upright } from "../../ui/touch.ts";
import { pxPerM, toPoint, useViewport, type Point, type Viewport } from "../viewport.ts";
import { commit, NO_LINE, select, selectedIn, toolInHand, useEditor } from "./editor-store.ts";
import { isSingle } from "./edits.ts";
import { beginGesture, gripAt, lineTo, type Aim, type Gesture } from "./gestures.ts";
import { isLine, isPath } from "./shapes.ts";
import { isSame, itemAt, shapesOf, type Item, type Sheet } from "./sheet.ts";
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
  /** Whether the model has followed the drag. */
  followed?: boolean;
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
  if (tool && lineStart) useEditor.setState({ draft: lineTo(sheet, tool, aim) });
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

/** Whether the model is to follow this move of an item that it already has. */
function isLive(sheet: Sheet, item: Item): boolean {
  const isKnown = item.index < shapesOf(sheet, item.kind).length;
  return isKnown && sheet.lists[item.kind]?.live === true && !sheet.check?.(item);
}

/** The handlers of the one element that takes every press on the drawing. */
export function usePointer(surface: RefObject<HTMLElement | null>, sheet: Sheet) {
  const view = useViewport();
  const press = useRef<Press | null>(null);
  /** Where the last press began on the screen, which tells a click from a pan. */
  const pressedAt = useRef<Point>([0, 0]);

  useEffect(() => holdPageInDrags(surface.current), [surface]);

  /** Drops the press under way, and says whether there was one. */
  function cancel(): boolean {
    const held = press.current;
    if (!held) return false;
    press.current = null;
    const before = held.followed && held.gesture(null);
    if (before) held.sheet.save(before);
    if (before) endDrag();
    useEditor.setState(useEditor.getState().trail.length > 0 ? { draft: null } : NO_LINE);
    return true;
  }

  function onPointerDown(event: SurfaceEvent): void {
    if (event.button !== 0 || !event.isPrimary) return;
    useEditor.setState({ cursor: null });
    pressedAt.current = [event.clientX, event.clientY];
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
    if (!held.dragged) return;
    const draft = held.gesture(aim.point);
    useEditor.setState({ draft });
    if (!draft || !isLive(held.sheet, draft)) return;
    held.followed = true;
    beginDrag();
    held.sheet.save(draft);
  }

  /** A click on nothing lets go, and one on a shape in a long list selects it. */
  function onIdleClick(event: SurfaceEvent): void {
    const aim = aimOf(event, view);
    const movedM = distance(pressedAt.current, [event.clientX, event.clientY]) * aim.pixelM;
    if (event.button !== 0 || toolInHand(sheet) || movedM > aim.reachM) return;
    if (gripAt(sheet, aim)) return;
    const item = itemAt(sheet, aim.point, CLICK_SLACK * aim.reachM);
    if (item ?? selectedIn(sheet)) select(sheet, item);
  }

  function onPointerUp(event: SurfaceEvent): void {
    const held = press.current;
    if (held?.pointerId !== event.pointerId) {
      if (!held) onIdleClick(event);
      return;
    }
    press.current = null;
    // An overlay may have taken the focus, and the edit may remove it.
    event.currentTarget.focus({ preventScroll: true });
    const to = held.dragged ? aimOf(event, view).point : null;
    if (held.gesture.release?.(to)) return;
    const result = held.gesture(to);
    useEditor.setState({ draft: null });
    // The drag may end where it began, which `commit` takes for no change.
    if (result && held.followed && !held.sheet.check?.(result)) held.sheet.save(result);
    const isSaved = result && commit(held.sheet, result);
    if (held.followed) endDrag();
    if (!isSaved) return;
    useEditor.setState(NO_LINE);
    // A tool that places the only one of its kind, or a whole path, has nothing more to do.
    const tool = toolInHand(sheet);
    if (tool && (isSingle(sheet, tool) || isPath(tool))) useEditor.setState({ tool: "select" });
  }

  return {
    cancel,
    handlers: { onPointerDown, onPointerMove, onPointerUp, onPointerCancel: cancel },
  };
}
