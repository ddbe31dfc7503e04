import { clsx } from "clsx";
import { Check, Lightbulb, RotateCcw } from "lucide-react";
import { useId, useRef, type ReactNode } from "react";
import { useDocument } from "../../state/document-store.ts";
import { Button, IconButton } from "../../ui/button.tsx";
import { Subscripts } from "../../ui/subscripts.tsx";
import { useCurrentStep } from "./current-step.ts";
import { CHOICE_LETTERS, predict, predictionOf, SKIPPED } from "./progress.ts";

type OnAnswer = (letter: string | null) => void;

function Choices({ onAnswer }: { onAnswer: OnAnswer }) {
  const { choices } = useCurrentStep().prediction;
  return (
    <div className="flex flex-col gap-1.5">
      {CHOICE_LETTERS.slice(0, choices.length).map((letter, index) => (
        <button
          key={letter}
          type="button"
          data-choice={letter}
          onClick={() => onAnswer(letter)}
          className="flex items-center gap-2.5 rounded-lg border border-line bg-surface px-2.5 py-1.5 text-left transition-colors hover:border-accent hover:bg-accent-soft pointer-coarse:py-2.5"
        >
          <span className="grid size-5.5 shrink-0 place-items-center rounded-full bg-sunken text-xs font-semibold text-muted uppercase">
            {letter}
          </span>{" "}
          <span>
            <Subscripts>{choices[index] ?? ""}</Subscripts>
          </span>
        </button>
      ))}
      <Button small look="quiet" className="self-start" onClick={() => onAnswer(SKIPPED)}>
        Skip, and show the answer
      </Button>
    </div>
  );
}

function verdictOn(choices: readonly string[], chosen: number, right: number | null): string {
  const guess = choices[chosen];
  if (right === null) return guess ? `Not settled yet. You said: ${guess}` : "Not settled yet";
  const otherwise = guess ? "Not quite. Answer: " : "";
  const opening = chosen === right ? "Yes: " : otherwise;
  return opening + (choices[right] ?? "");
}

function Verdict(props: { letter: string; right: number | null; onAnswer: OnAnswer }) {
  const { letter, right, onAnswer } = props;
  const { choices } = useCurrentStep().prediction;
  const chosen = CHOICE_LETTERS.indexOf(letter);
  const Icon = chosen === right ? Check : Lightbulb;
  return (
    <div className="flex items-start gap-2">
      <p
        className={clsx(
          "flex flex-1 gap-2 font-semibold",
          chosen === right ? "text-target" : "text-accent",
        )}
      >
        <Icon aria-hidden size={18} className="h-lh shrink-0" />
        <span>
          <Subscripts>{verdictOn(choices, chosen, right)}</Subscripts>
        </span>
      </p>
      <IconButton
        small
        look="quiet"
        icon={RotateCcw}
        label="Ask again"
        className="-my-1"
        onClick={() => onAnswer(null)}
      />
    </div>
  );
}

/** The step's question, with its choices until one is made, and then its answer. */
export function Prediction({ answer, right }: { answer: ReactNode; right: number | null }) {
  const { question } = useCurrentStep().prediction;
  const letter = useDocument(predictionOf);
  const questionId = useId();
  const box = useRef<HTMLElement>(null);

  // The button that was pressed goes away, and would take the keyboard's place with it.
  function onAnswer(chosen: string | null): void {
    box.current?.focus({ preventScroll: true });
    predict(chosen);
  }

  return (
    <section
      ref={box}
      tabIndex={-1}
      aria-labelledby={questionId}
      className="flex flex-col gap-2 border-t border-line pt-3 outline-none"
    >
      <h3 id={questionId} className="font-semibold">
        <Subscripts>{question}</Subscripts>
      </h3>
      {letter === undefined && <Choices onAnswer={onAnswer} />}
      <div aria-live="polite">
        {letter !== undefined && <Verdict letter={letter} right={right} onAnswer={onAnswer} />}
      </div>
      {letter !== undefined && (
        <div data-answer className="-mt-1 flex flex-col gap-2">
          {answer}
        </div>
      )}
    </section>
  );
}
