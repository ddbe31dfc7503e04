export const EXPERIMENT_TASKS = {
  paperScene: async () => (await import("./paper-scene.ts")).paperScene,
};
