import { createInlineRunner } from "../runner/execute.ts";
import type { TasksOf } from "../runner/runner.ts";

/** What the library and the command hand to a runner. */
export const STUDY_TASKS = {
  trials: async () => (await import("../montecarlo/count-detections.ts")).countDetections,
  crossings: async () => (await import("../montecarlo/count-crossings.ts")).countCrossings,
  thresholdRule: async () => (await import("./detection/detection.ts")).thresholdRule,
  field: async () => (await import("./waves/field.ts")).solveField,
  echo: async () => (await import("./waves/echo.ts")).solveEcho,
  theoryFigure: async () => (await import("./figures/theory-figure.ts")).theoryFigureSteps,
  paperScene: async () => (await import("./figures/hybrid/paper-scene.ts")).paperScene,
  meanPathGains: async () => (await import("./figures/hybrid/mean-path-gain.ts")).meanPathGains,
  largestGap: async () => (await import("./figures/hybrid/largest-gap.ts")).largestGap,
  fullwaveTheories: async () => (await import("./fullwave/theories.ts")).theoriesOf,
  fullwaveScene: async () => (await import("./fullwave/solve-scene.ts")).solveScene,
  solve: async () => (await import("./solve/solve.ts")).solveSteps,
  sweep: async () => (await import("./solve/sweep.ts")).sweepSteps,
};

export type StudyTasks = TasksOf<typeof STUDY_TASKS>;

export const inlineRunner = createInlineRunner(STUDY_TASKS);
