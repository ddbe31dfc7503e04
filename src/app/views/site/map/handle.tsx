import { clsx } from "clsx";
import { useRef, type ComponentProps, type KeyboardEvent, type PointerEvent } from "react";
import { dragUntilRelease } from "../../../state/gesture-store.ts";
import type { Point } from "./frame.ts";

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowDown: { x: 0, y: -1 },
  ArrowUp: { x: 0, y: 1 },
};
const STEPS_WITH_SHIFT = 5;

interface HandleProps extends ComponentProps<"div"> {
  /** Its centre, in pixels of the picture. */
  at: Point;
  onDragTo: (pixel: Point) => void;
  /** Called with the steps that an arrow key asks for, with +y up. */
  onStep: (steps: Point) => void;
}

/** Something on the map that a mouse, a finger and the arrow keys can move. */
export function Handle({ at, onDragTo, onStep, className, ...attributes }: HandleProps) {
  /** From the pointer to the centre, so that the handle does not jump when it is taken. */
  const grip = useRef<Point | null>(null);

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = { x: at.x - event.pageX, y: at.y - event.pageY };
    dragUntilRelease();
  }

  function onPointerMove({ pageX, pageY }: PointerEvent): void {
    if (grip.current) onDragTo({ x: pageX + grip.current.x, y: pageY + grip.current.y });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.metaKey) return;
    event.preventDefault();
    const steps = event.shiftKey ? STEPS_WITH_SHIFT : 1;
    onStep({ x: steps * arrow.x, y: steps * arrow.y });
  }

  return (
    <div
      tabIndex={0}
      className={clsx(
        "group absolute grid size-10 -translate-1/2 touch-none place-items-center rounded-full -outline-offset-2",
        "*:transition-transform hover:*:scale-115",
        className,
      )}
      style={{ left: at.x, top: at.y }}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onLostPointerCapture={() => (grip.current = null)}
      onKeyDown={onKeyDown}
      {...attributes}
    />
  );
}
