/** A finger that has moved less than this may still be tapping. */
const SLOP_PX = 8;
/** A finger that has rested this long is not swiping. */
const HOLD_MS = 400;

/** When a finger may drag a thing up or down, which otherwise scrolls the page. */
export type Upright = "never" | "after-hold" | "at-once";

interface Press {
  pointerId: number;
  pointerType: string;
  clientX: number;
  clientY: number;
  timeStamp: number;
}

let fingerDrags = false;

/**
 * Calls `take` once a press is known to be meant for what is under it: at once for a mouse, and at a
 * tap or a sideways move for a finger. It runs before the element's own handler of that event.
 */
export function whenMeant(press: Press, upright: Upright, take: () => void): void {
  if (press.pointerType !== "touch") {
    take();
    return;
  }
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let taken = false;

  function takeHold(): void {
    taken = fingerDrags = true;
    take();
  }

  function onMove({ pointerId, clientX, clientY, timeStamp }: PointerEvent): void {
    if (taken || pointerId !== press.pointerId) return;
    const across = Math.abs(clientX - press.clientX);
    const along = Math.abs(clientY - press.clientY);
    if (Math.hypot(across, along) < SLOP_PX) return;
    const wasHeld = upright === "after-hold" && timeStamp - press.timeStamp >= HOLD_MS;
    if (across > along || wasHeld) takeHold();
    else listening.abort();
  }

  function onEnd({ pointerId, type }: PointerEvent): void {
    if (pointerId !== press.pointerId) return;
    listening.abort();
    fingerDrags = false;
    if (!taken && type === "pointerup") take();
  }

  addEventListener("pointermove", onMove, options);
  addEventListener("pointerup", onEnd, options);
  addEventListener("pointercancel", onEnd, options);
  if (upright === "at-once") takeHold();
}

/** A ref that keeps the page still under a finger that has taken hold. CSS cannot say that. */
export function holdPageInDrags(element: HTMLElement | null): () => void {
  function hold(event: TouchEvent): void {
    if (fingerDrags && event.cancelable) event.preventDefault();
  }
  element?.addEventListener("touchmove", hold, { passive: false });
  return () => element?.removeEventListener("touchmove", hold);
}
