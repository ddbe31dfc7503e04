export const SOLVING_TASKS = {
  solve: async () => (await import("./solve.ts")).solveSteps,
  solveReport: async () => (await import("./solve-report.ts")).solveReport,
  levers: async () => (await import("./levers.ts")).rankLevers,
  sweep: async () => (await import("./sweep.ts")).sweepSteps,
};
