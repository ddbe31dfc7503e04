import { EXPERIMENT_TASKS } from "./experiment/tasks.ts";
import { FORMULA_TASKS } from "./formulas/tasks.ts";
import { SIMULATION_TASKS } from "./simulation/tasks.ts";
import { WAVE_TASKS } from "./waves/tasks.ts";

/**
 * Everything that a runner can run. A task takes plain data and returns plain data, or a stepper
 * if it is long. Each loads when first used, so a worker fetches only the engines that it needs.
 */
export const TASKS = { ...FORMULA_TASKS, ...SIMULATION_TASKS, ...WAVE_TASKS, ...EXPERIMENT_TASKS };
