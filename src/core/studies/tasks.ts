import { EXACT_TASKS } from "./exact/tasks.ts";
import { EXPERIMENT_TASKS } from "./experiment/tasks.ts";
import { FORMULA_TASKS } from "./formulas/tasks.ts";
import { BUDGET_TASKS } from "./budget/tasks.ts";
import { DETECTION_TASKS } from "./detection/tasks.ts";
import { SOLVING_TASKS } from "./solving/tasks.ts";
import { FULLWAVE_TASKS } from "./fullwave/tasks.ts";
import { LESSON_TASKS } from "./lesson/tasks.ts";
import { MAP_TASKS } from "./map/tasks.ts";
import { RELIABILITY_TASKS } from "./reliability/tasks.ts";
import { SAVED_TASKS } from "./saved/tasks.ts";
import { SIMULATION_TASKS } from "./simulation/tasks.ts";
import { SITE_TASKS } from "./site/tasks.ts";
import { SURVEY_TASKS } from "./survey/tasks.ts";
import { WAVE_TASKS } from "./waves/tasks.ts";
import { WORKING_TASKS } from "./working/tasks.ts";

/**
 * Everything that a runner can run. A task takes plain data and returns plain data, or a stepper
 * if it is long. Each loads when first used, so a worker fetches only the engines that it needs.
 */
export const TASKS = {
  ...FORMULA_TASKS,
  ...SIMULATION_TASKS,
  ...DETECTION_TASKS,
  ...SOLVING_TASKS,
  ...MAP_TASKS,
  ...RELIABILITY_TASKS,
  ...BUDGET_TASKS,
  ...WAVE_TASKS,
  ...EXACT_TASKS,
  ...FULLWAVE_TASKS,
  ...EXPERIMENT_TASKS,
  ...SURVEY_TASKS,
  ...SITE_TASKS,
  ...WORKING_TASKS,
  ...SAVED_TASKS,
  ...LESSON_TASKS,
};
