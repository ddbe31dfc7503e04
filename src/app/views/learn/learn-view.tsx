import { clsx } from "clsx";
import { useEffect, useSyncExternalStore, type CSSProperties } from "react";
import { PageNotices } from "../../shell/page-notices.tsx";
import { isPresenting, useDocument } from "../../state/document-store.ts";
import { ErrorBoundary } from "../../ui/error-boundary.tsx";
import { CurrentStep, useStepScenario } from "./current-step.ts";
import { LessonBar } from "./lesson-bar.tsx";
import { STEPS } from "./lesson.ts";
import { goToStep, predict, predictionOf, SKIPPED, stopPresenting } from "./progress.ts";
import type { Step } from "./step.ts";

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
  // On a slide, a menu keeps only the up and down arrows.
  const keepers = presenting ? "input, textarea" : "input, select, textarea";
  if (key.startsWith("Arrow") && isWithin(target, keepers)) return;
  event.preventDefault();
  // A clicker has only forward and back, so on a slide forward first shows the answer.
  if (presenting && move > 0 && predictionOf(document) === undefined) predict(SKIPPED);
  else goToStep(document.step + move);
}

/** On a slide, a dragged slider gives the arrows back, since some clickers send only those. */
function onPointerUp({ target }: PointerEvent): void {
  if (!(target instanceof Element) || !isPresenting(useDocument.getState())) return;
  target.closest<HTMLElement>("[role=slider]")?.blur();
}

/** So does a clicked choice. An arrow key clicks one too, but with a count of 0. */
function onClick({ target, detail }: MouseEvent): void {
  const isChoice = target instanceof HTMLInputElement && target.type === "radio";
  if (isChoice && detail > 0 && isPresenting(useDocument.getState())) target.blur();
}

/** Arrow keys and a presenter's clicker move through the lesson. */
function useLessonKeys(): void {
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener("keydown", onKeyDown, options);
    addEventListener("pointerup", onPointerUp, options);
    addEventListener("click", onClick, options);
    return () => listening.abort();
  }, []);
}

/** A slide is laid out at this size, then enlarged whole, so that a chart's labels grow too. */
const SLIDE = { width: 1024, height: 576 };

function onResize(listener: () => void): () => void {
  addEventListener("resize", listener);
  return () => removeEventListener("resize", listener);
}

function fittingZoom(): number {
  return Math.max(1, Math.min(innerWidth / SLIDE.width, innerHeight / SLIDE.height));
}

function useSlideZoom(): number {
  return useSyncExternalStore(onResize, fittingZoom);
}

/** A transform, since browsers disagree on what CSS `zoom` does to sizes and to pointer positions. */
function enlarged(zoom: number): CSSProperties {
  const share = 100 / zoom;
  return { transform: `scale(${zoom})`, width: `${share}%`, minHeight: `${share}dvh` };
}

function LiveStep({ step }: { step: Step }) {
  const scenario = useStepScenario(step);
  const revealed = useDocument((document) => predictionOf(document) !== undefined);
  return <step.Live scenario={scenario} revealed={revealed} />;
}

export default function LearnView() {
  const number = useDocument((document) => document.step);
  const presenting = useDocument(isPresenting);
  const zoom = useSlideZoom();
  useLessonKeys();
  useEffect(() => {
    scrollTo(0, 0);
  }, [number]);

  const step = STEPS[number - 1];
  if (!step) throw new Error(`The lesson has no step ${number}.`);
  return (
    <CurrentStep value={step}>
      <main
        data-step={number}
        style={presenting ? enlarged(zoom) : undefined}
        className={clsx(
          "flex flex-col gap-3 p-3 [--words:1rem] lg:[--words:1.0625rem]",
          presenting
            ? "origin-top-left leading-[1.35] md:px-6 md:pt-5"
            : "mx-auto max-w-7xl leading-normal sm:px-8 sm:py-5 md:min-h-[min(100dvh-3.5rem,52rem)]",
        )}
      >
        <PageNotices />
        <p role="status" className="sr-only">
          Step {number} of {STEPS.length}: {step.title.replaceAll("_", "")}
        </p>
        <ErrorBoundary key={number}>
          <LiveStep step={step} />
        </ErrorBoundary>
        <LessonBar presenting={presenting} />
      </main>
    </CurrentStep>
  );
}
