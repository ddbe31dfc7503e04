import type { Step } from "./step.ts";
import { ALARMS_STEP } from "./steps/alarms/step.tsx";
import { BANDWIDTH_STEP } from "./steps/bandwidth/step.tsx";
import { CELL_STEP } from "./steps/cell/step.tsx";
import { ECHO_STEP } from "./steps/echo/step.tsx";
import { LAYOUTS_STEP } from "./steps/layouts/step.tsx";
import { POWER_STEP } from "./steps/power/step.tsx";
import { SHAPE_STEP } from "./steps/shape/step.tsx";
import { WAVES_STEP } from "./steps/waves/step.tsx";

/** In order. A link's `step` counts from 1. */
export const STEPS: readonly Step[] = [
  ECHO_STEP,
  CELL_STEP,
  LAYOUTS_STEP,
  POWER_STEP,
  BANDWIDTH_STEP,
  SHAPE_STEP,
  ALARMS_STEP,
  WAVES_STEP,
];
