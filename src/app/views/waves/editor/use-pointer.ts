import { useEffect, useRef, type PointerEvent, type RefObject } from "react";
import type { Scene } from "../../../../core/fdtd/scene.ts";
import { commit, select, selectedIn, useEditor } from "./editor-store.ts";
import { beginGesture, gripAt, wallTo, type Aim, type Gesture } from "./gestures.ts";
import { distance } from "./items.ts";

type SurfaceEvent = PointerEvent<HTMLElement>;

const REACH_PX = { touch: 22, mouse: 9 };
/** A press that wanders less than this share of its reach is a click. */
const CLICK_SLACK = 0.4;

interface Press {
  pointerId: number;
  start: Aim;
  gesture: Gesture;
  dragged: boolean;
}

function aimOf(event: SurfaceEvent, sizeM: number): Aim {
  const { left, top, width } = event.currentTarget.getBoundingClientRect();
  const pixelM = sizeM / width;
  const [x, y] = [(event.clientX - left) * pixelM, (event.clientY - top) * pixelM];
  const reachM = pixelM * REACH_PX[event.pointerType === "touch" ? "touch" : "mouse"];
  return { point: [x - sizeM / 2, sizeM / 2 - y], pixelM, reachM };
}

function hover(surface: HTMLElement, scene: Scene, aim: Aim): void {
  const { tool, wallStart } = useEditor.getState();
  if (wallStart) useEditor.setState({ draft: wallTo(scene, wallStart, aim.point, aim.pixelM) });
  const grip = gripAt(scene, aim);
  const idle = tool === "select" ? "" : "crosshair";
  const overGrip = grip?.handle ? "pointer" : "move";
  surface.style.cursor = grip ? overGrip : idle;
}

/** The handlers of the one element that takes every press on the field. */
export function usePointer(surface: RefObject<HTMLElement | null>, scene: Scene) {
  const press = useRef<Press | null>(null);

  // A finger scrolls the page unless it has taken hold of something. CSS cannot say that.
  useEffect(() => {
    const element = surface.current;
    const holdPage = (event: TouchEvent) => {
      if (press.current && event.cancelable) event.preventDefault();
    };
    element?.addEventListener("touchstart", holdPage, { passive: false });
    return () => element?.removeEventListener("touchstart", holdPage);
  }, [surface]);

  /** Drops the press under way, and says whether there was one. */
  function cancel(): boolean {
    if (!press.current) return false;
    press.current = null;
    useEditor.setState({ draft: null, wallStart: null });
    return true;
  }

  function onPointerDown(event: SurfaceEvent): void {
    if (event.button !== 0 || !event.isPrimary) return;
    useEditor.setState({ cursor: null });
    const start = aimOf(event, scene.sizeM);
    const gesture = beginGesture(scene, start);
    if (!gesture) return;
    press.current = { pointerId: event.pointerId, start, gesture, dragged: false };
    event.currentTarget.setPointerCapture(event.pointerId);
    useEditor.setState({ draft: gesture(null) });
  }

  function onPointerMove(event: SurfaceEvent): void {
    const aim = aimOf(event, scene.sizeM);
    const held = press.current;
    if (!held) hover(event.currentTarget, scene, aim);
    if (held?.pointerId !== event.pointerId) return;
    held.dragged ||= distance(held.start.point, aim.point) > CLICK_SLACK * aim.reachM;
    if (held.dragged) useEditor.setState({ draft: held.gesture(aim.point) });
  }

  function onPointerUp(event: SurfaceEvent): void {
    const held = press.current;
    if (held?.pointerId !== event.pointerId) {
      const onEmptyField = !held && event.button === 0 && useEditor.getState().tool === "select";
      if (onEmptyField && !gripAt(scene, aimOf(event, scene.sizeM)) && selectedIn(scene))
        select(scene, null);
      return;
    }
    press.current = null;
    const result = held.gesture(held.dragged ? aimOf(event, scene.sizeM).point : null);
    useEditor.setState({ draft: null });
    if (!result) return;
    commit(scene, result.scene, result.item);
    // There is only one target, so its tool has nothing more to do.
    useEditor.setState(({ tool }) => ({
      wallStart: null,
      tool: tool === "target" ? "select" : tool,
    }));
  }

  return {
    cancel,
    handlers: { onPointerDown, onPointerMove, onPointerUp, onPointerCancel: cancel },
  };
}
