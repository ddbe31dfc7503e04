import { clsx } from "clsx";
import { useEffect, useSyncExternalStore } from "react";
import { PageNotices } from "../../shell/page-notices.tsx";
import { isPresenting, useDocument } from "../../state/document-store.ts";
import { ErrorBoundary } from "../../ui/error-boundary.tsx";
import { CurrentStep } from "./current-step.ts";
import { LessonBar } from "./lesson-bar.tsx";
import { STEPS } from "./lesson.ts";
import { predictionOf } from "./progress.ts";
import type { Step } from "./step.ts";
import { useLessonKeys } from "./use-lesson-keys.ts";
import { useStepScenario } from "./use-step-scenario.ts";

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
        style={presenting ? { zoom, minHeight: `${100 / zoom}dvh` } : undefined}
        className={clsx(
          "mx-auto flex flex-col gap-3 p-3 [--words:1rem] lg:[--words:1.0625rem]",
          presenting
            ? "leading-[1.35] md:px-6 md:pt-5"
            : "max-w-7xl leading-normal sm:px-8 sm:py-5 md:min-h-[min(100dvh-3.5rem,52rem)]",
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
