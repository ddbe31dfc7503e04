import { clsx } from "clsx";
import { useRef, type ComponentProps, type KeyboardEvent, type PointerEvent } from "react";
import { dragUntilRelease } from "../state/gesture-store.ts";
import { holdPageInDrags, whenMeant } from "../ui/touch.ts";
import type { Pixel, Point } from "./viewport.ts";

/** The direction of each arrow key, with +y up. */
export const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};
const STEPS_WITH_SHIFT = 5;

interface Movable<Start, Step> {
  /** What `onDrag` is given back: the thing's place when it was taken. */
  start: Start;
  /** `shift` is how far the pointer has come, so a thing taken off its centre does not jump. */
  onDrag: (start: Start, shift: Pixel, element: Element) => void;
  /** Whether it moves only left and right, so that an upright swipe is never meant for it. */
  sideways?: boolean;
  keys: Partial<Record<string, Step>>;
  onStep: (step: Step, withShift: boolean) => void;
}

/** The event handlers of an element that a mouse, a finger and the keyboard can move. */
export function useMovable<Start, Step>(movable: Movable<Start, Step>) {
  const { start, onDrag, sideways, keys, onStep } = movable;
  const grip = useRef<(Pixel & { start: Start }) | null>(null);
  return {
    tabIndex: 0,
    ref: holdPageInDrags,
    onPointerDown(event: PointerEvent): void {
      if (event.button !== 0) return;
      const { currentTarget, pointerId, pageX, pageY } = event;
      currentTarget.setPointerCapture(pointerId);
      // A tap gives it the focus, and then a finger can take it any way.
      const upright = currentTarget === document.activeElement ? "at-once" : "after-hold";
      whenMeant(event, sideways ? "never" : upright, () => {
        grip.current = { start, x: pageX, y: pageY };
        dragUntilRelease();
      });
    },
    onPointerMove({ pageX, pageY, currentTarget }: PointerEvent): void {
      const held = grip.current;
      if (held) onDrag(held.start, { x: pageX - held.x, y: pageY - held.y }, currentTarget);
    },
    onLostPointerCapture: () => (grip.current = null),
    onKeyDown(event: KeyboardEvent): void {
      const step = keys[event.key];
      if (step === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      onStep(step, event.shiftKey);
    },
  };
}

interface HandleProps extends ComponentProps<"div"> {
  at: Pixel;
  onDragTo: (pixel: Pixel) => void;
  /** Called with the steps that an arrow key asks for. */
  onStep: (steps: Point) => void;
}

/** A movable element at a pixel of a positioned parent. */
export function Handle({ at, onDragTo, onStep, className, ...attributes }: HandleProps) {
  const movable = useMovable({
    start: at,
    onDrag: (start, { x, y }) => onDragTo({ x: start.x + x, y: start.y + y }),
    sideways: attributes["aria-orientation"] === "horizontal",
    keys: ARROWS,
    onStep([x, y], withShift) {
      const steps = withShift ? STEPS_WITH_SHIFT : 1;
      onStep([steps * x, steps * y]);
    },
  });
  return (
    <div
      className={clsx(
        "group absolute grid size-10 -translate-1/2 touch-pan-y place-items-center rounded-full -outline-offset-2",
        "*:transition-transform hover:*:scale-115",
        className,
      )}
      style={{ left: at.x, top: at.y }}
      {...movable}
      {...attributes}
    />
  );
}
