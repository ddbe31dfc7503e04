import type { Step } from "./step.ts";
import { CELL_STEP } from "./steps/cell/step.tsx";
import { ECHO_STEP } from "./steps/echo/step.tsx";
import { LAYOUTS_STEP } from "./steps/layouts/step.tsx";
import { POWER_STEP } from "./steps/power/step.tsx";

/** In order. A link's `step` counts from 1. */
export const STEPS: readonly Step[] = [ECHO_STEP, CELL_STEP, LAYOUTS_STEP, POWER_STEP];
