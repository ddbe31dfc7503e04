import type { Step } from "./step.ts";
import { POWER_STEP } from "./steps/power/step.tsx";

/** In order. A link's `step` counts from 1. */
export const STEPS: readonly Step[] = [POWER_STEP, POWER_STEP, POWER_STEP, POWER_STEP];
