export const WORKING_TASKS = {
  working: async () => (await import("./working.ts")).working,
};
