/**
 * Everything that a runner can run. A task takes plain data and returns plain data, or a stepper
 * if it is long. Each loads when first used, so a worker fetches only the engines that it needs.
 */
export const TASKS = {
  // One line a task: `name: async () => (await import("./file.ts")).functionName,`
};
