import { useEffect } from "react";
import { isPresenting, useDocument } from "../../state/document-store.ts";
import { goToStep, predict, predictionOf, SKIPPED, stopPresenting } from "./progress.ts";

const MOVES: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  PageUp: -1,
  PageDown: 1,
};

function isWithin(target: EventTarget | null, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

function onKeyDown(event: KeyboardEvent): void {
  const { key, target } = event;
  if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (event.defaultPrevented || isWithin(target, "[role=dialog], [role=menu], dialog")) return;
  const document = useDocument.getState();
  const presenting = isPresenting(document);

  // In a box with a refused number, Escape only drops the typing.
  if (key === "Escape" && presenting && !isWithin(target, "[aria-invalid=true]")) stopPresenting();

  const move = MOVES[key];
  if (move === undefined) return;
  if (key.startsWith("Arrow") && isWithin(target, "input, select, textarea")) return;
  event.preventDefault();
  // A clicker has only forward and back, so on a slide forward first shows the answer.
  if (presenting && move > 0 && predictionOf(document) === undefined) predict(SKIPPED);
  else goToStep(document.step + move);
}

/** On a slide, a dragged slider gives the arrows back, since some clickers send only those. */
function onPointerUp({ target }: PointerEvent): void {
  const isSlider = target instanceof HTMLInputElement && target.type === "range";
  if (isSlider && isPresenting(useDocument.getState())) target.blur();
}

/** Arrow keys and a presenter's clicker move through the lesson. */
export function useLessonKeys(): void {
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener("keydown", onKeyDown, options);
    addEventListener("pointerup", onPointerUp, options);
    return () => listening.abort();
  }, []);
}
