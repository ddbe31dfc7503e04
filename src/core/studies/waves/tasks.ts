export const WAVE_TASKS = {
  field: async () => (await import("./field.ts")).solveField,
};
