import { clsx } from "clsx";
import { ArrowLeft, ArrowRight, Compass, Presentation, X } from "lucide-react";
import { useDocument } from "../../state/document-store.ts";
import { Button, IconButton } from "../../ui/button.tsx";
import { useCurrentStep } from "./current-step.ts";
import { STEPS } from "./lesson.ts";
import { exploreFrom, goToStep, startPresenting, stopPresenting } from "./progress.ts";

/** A button at the lesson's end is not `disabled`, which would drop the keyboard's focus. */
const SPENT = "aria-disabled:pointer-events-none aria-disabled:opacity-45";

function StepButtons({ current }: { current: number }) {
  return (
    <ol className="flex justify-between gap-1 max-md:order-first max-md:w-full">
      {STEPS.map(({ title }, index) => {
        const name = `Step ${index + 1}: ${title.replaceAll("_", "")}`;
        const isCurrent = index + 1 === current;
        return (
          <li key={index}>
            <button
              type="button"
              aria-label={name}
              title={name}
              aria-current={isCurrent ? "step" : undefined}
              onClick={() => goToStep(index + 1)}
              className={clsx(
                "size-8 rounded-full font-medium tabular-nums transition-colors",
                isCurrent ? "bg-ink text-page" : "text-muted hover:bg-line hover:text-ink",
              )}
            >
              {index + 1}
            </button>
          </li>
        );
      })}
    </ol>
  );
}

/** The ways on from a step: to another, out to the tool, or onto a projector. */
export function LessonBar({ presenting }: { presenting: boolean }) {
  const step = useCurrentStep();
  const number = useDocument((document) => document.step);
  return (
    <nav aria-label="Lesson" className="flex flex-wrap items-center gap-2">
      <StepButtons current={number} />
      <div className="flex flex-1 gap-2 md:justify-end">
        {presenting ? (
          <IconButton look="quiet" icon={X} label="Stop presenting" onClick={stopPresenting} />
        ) : (
          <Button icon={Presentation} className="max-md:hidden" onClick={startPresenting}>
            Present
          </Button>
        )}
        <Button icon={Compass} onClick={() => exploreFrom(step)}>
          Explore from here
        </Button>
      </div>
      <IconButton
        icon={ArrowLeft}
        label="Previous step"
        data-repeats
        aria-disabled={number === 1}
        className={SPENT}
        onClick={() => goToStep(number - 1)}
      />
      <Button
        look="primary"
        aria-label="Next step"
        data-repeats
        aria-disabled={number === STEPS.length}
        className={SPENT}
        onClick={() => goToStep(number + 1)}
      >
        Next <ArrowRight aria-hidden size={16} />
      </Button>
    </nav>
  );
}
