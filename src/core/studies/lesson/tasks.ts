export const LESSON_TASKS = {
  echoLooks: async () => (await import("./echo-looks.ts")).echoLooks,
  manyLayouts: async () => (await import("./many-layouts.ts")).manyLayouts,
  powerCurve: async () => (await import("./power-curve.ts")).powerCurve,
  bandwidthTrade: async () => (await import("./bandwidth-trade.ts")).bandwidthTrade,
  clutterShape: async () => (await import("./clutter-shape.ts")).clutterShape,
  alarmLevels: async () => (await import("./alarm-levels.ts")).alarmLevels,
  suppressionCurves: async () => (await import("./suppression-curves.ts")).suppressionCurves,
};
