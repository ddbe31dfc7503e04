export const WAVE_TASKS = {
  // One line a task: `name: async () => (await import("./file.ts")).functionName,`
};
