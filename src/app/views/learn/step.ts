import type { ComponentType } from "react";
import type { View } from "../../../core/document/document.ts";
import type { Settings } from "../../../core/document/settings/index.ts";
import type { LessonControl } from "../../../core/document/settings/learn.ts";
import type { Scenario } from "../../../core/scenario/parameters.ts";

export interface LiveProps {
  /** The step's own scenario, with its controls applied. It is never the user's. */
  scenario: Scenario;
  /** False until the prediction is made or skipped. Till then the picture must not tell. */
  revealed: boolean;
}

/** One step of the lesson. In its words, an underscore starts a subscript. */
export interface Step {
  title: string;
  /** A paragraph or two. With the question and the answer, about 110 words fit on a slide. */
  text: readonly string[];
  prediction: {
    /** Its right choice must not depend on where the controls stand. */
    question: string;
    /** Two to four, of a few words each. */
    choices: readonly string[];
    /** The index of the right choice. Null where a run decides it: see `Stage`'s `outcome`. */
    right: number | null;
  };
  /** What differs from the default scenario, before the controls apply. */
  start: Partial<Scenario>;
  /** One or two. */
  controls: readonly [LessonControl, ...LessonControl[]];
  /** Runs the step's jobs, and returns a `Stage` with its picture and its answer. */
  Live: ComponentType<LiveProps>;
  /** Where "Explore from here" takes the step's scenario. */
  explore: { view: View; settings?: Partial<Settings> };
}
