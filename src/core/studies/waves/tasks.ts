export const WAVE_TASKS = {
  field: async () => (await import("./field.ts")).solveField,
  echo: async () => (await import("./echo.ts")).solveEcho,
};
