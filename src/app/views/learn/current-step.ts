import { createContext, use } from "react";
import type { Step } from "./step.ts";

export const CurrentStep = createContext<Step | null>(null);

export function useCurrentStep(): Step {
  const step = use(CurrentStep);
  if (!step) throw new Error("A stage must be inside a step of the lesson.");
  return step;
}
