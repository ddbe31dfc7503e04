import { LESSON_STEPS, type UserDocument } from "../../../core/document/document.ts";
import { clamp } from "../../../core/math/spacing.ts";
import { changeSettings, useDocument } from "../../state/document-store.ts";
import type { Step } from "./step.ts";
import { stepScenario } from "./current-step.ts";

export const CHOICE_LETTERS = ["a", "b", "c", "d"];
export const SKIPPED = "x";

/** The letter predicted at the current step, or undefined while its question is open. */
export function predictionOf({ step, settings }: UserDocument): string | undefined {
  return settings["learn.answers"].find((word) => word.startsWith(String(step)))?.at(-1);
}

/** Answers the current step's question, or with null opens it again. */
export function predict(letter: string | null): void {
  const { step, settings } = useDocument.getState();
  const others = settings["learn.answers"].filter((word) => !word.startsWith(String(step)));
  const answers = letter === null ? others : [...others, `${step}${letter}`].sort();
  changeSettings({ "learn.answers": answers });
}

export function goToStep(step: number): void {
  useDocument.setState({ step: clamp(step, 1, LESSON_STEPS) });
}

/** The questions open again, so that a rehearsal gives no answer away. */
export function startPresenting(): void {
  changeSettings({ "learn.presenting": "on", "learn.answers": [] });
}

export function stopPresenting(): void {
  changeSettings({ "learn.presenting": "off" });
}

/** The lesson's only write to the user's scenario. It is one change, so Back undoes it. */
export function exploreFrom(step: Step): void {
  useDocument.setState(({ settings }) => ({
    view: step.explore.view,
    scenario: stepScenario(step, settings),
    settings: { ...settings, ...step.explore.settings, "learn.presenting": "off" },
  }));
  scrollTo(0, 0);
}
