import { createContext, use } from "react";
import { useShallow } from "zustand/react/shallow";
import type { Settings } from "../../../core/document/settings/index.ts";
import { LESSON_CONTROLS } from "../../../core/document/settings/learn.ts";
import { DEFAULT_SCENARIO, type Scenario } from "../../../core/scenario/parameters.ts";
import { withChanges } from "../../../core/scenario/resolve.ts";
import { useDocument } from "../../state/document-store.ts";
import type { Step } from "./step.ts";

export function stepScenario({ start, controls }: Step, settings: Settings): Scenario {
  const moved = controls.flatMap((name) => {
    const control = LESSON_CONTROLS[name];
    return "parameter" in control ? [[control.parameter, settings[name]] as const] : [];
  });
  return withChanges(DEFAULT_SCENARIO, { ...start, ...Object.fromEntries(moved) });
}

/** A step's own scenario. It keeps its identity until one of that step's controls moves. */
export function useStepScenario(step: Step): Scenario {
  return useDocument(useShallow(({ settings }) => stepScenario(step, settings)));
}

export const CurrentStep = createContext<Step | null>(null);

export function useCurrentStep(): Step {
  const step = use(CurrentStep);
  if (!step) throw new Error("A stage must be inside a step of the lesson.");
  return step;
}
