export const FULLWAVE_TASKS = {
  fullwaveTheories: async () => (await import("./theories.ts")).theoriesOf,
  fullwaveScene: async () => (await import("./solve-scene.ts")).solveScene,
};
