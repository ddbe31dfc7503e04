export const BUDGET_TASKS = {
  margin: async () => (await import("./margin.ts")).margin,
  powerLevels: async () => (await import("./power-levels.ts")).powerLevels,
};
