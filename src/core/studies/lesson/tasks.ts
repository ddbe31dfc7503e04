export const LESSON_TASKS = {
  powerCurve: async () => (await import("./power-curve.ts")).powerCurve,
};
