export const EXPERIMENT_TASKS = {
  // One line a task: `name: async () => (await import("./file.ts")).functionName,`
};
