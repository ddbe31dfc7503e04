export const LESSON_TASKS = {
  echoLooks: async () => (await import("./echo-looks.ts")).echoLooks,
  manyLayouts: async () => (await import("./many-layouts.ts")).manyLayouts,
  powerCurve: async () => (await import("./power-curve.ts")).powerCurve,
};
