import { useGesture } from "./gesture-store.ts";

const STEP_KEY = /^(?:Arrow|Page)/;

/** A pause this long ends a run of arrow-key steps. It must outlast a held key's first repeat. */
const RUN_PAUSE_MS = 1000;

/**
 * Returns a function that names the gesture under way: the same symbol throughout a drag or a run
 * of arrow-key steps on one control, and a new one each time otherwise.
 */
export function watchGestures(signal: AbortSignal): () => symbol {
  let drag: symbol | null = null;
  let run: { id: symbol; target: EventTarget | null; lastStepAt: number } | null = null;
  const liveRun = () => (run && performance.now() - run.lastStepAt < RUN_PAUSE_MS ? run : null);

  const unsubscribe = useGesture.subscribe(({ dragging }) => {
    drag = dragging ? (drag ?? Symbol("drag")) : null;
  });
  signal.addEventListener("abort", unsubscribe);

  function onKeyDown({ key, target }: KeyboardEvent): void {
    if (key === "Shift") return;
    const live = liveRun();
    const id = live?.target === target ? live.id : Symbol("steps");
    run = STEP_KEY.test(key) ? { id, target, lastStepAt: performance.now() } : null;
  }

  // Capturing, so that the gesture is known before a control changes the document.
  window.addEventListener("keydown", onKeyDown, { capture: true, signal });
  window.addEventListener("pointerdown", () => (run = null), { capture: true, signal });

  return () => liveRun()?.id ?? drag ?? Symbol("change");
}
