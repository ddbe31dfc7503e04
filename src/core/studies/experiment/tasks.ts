export const EXPERIMENT_TASKS = {
  paperScene: async () => (await import("./paper-scene.ts")).paperScene,
  meanPathGains: async () => (await import("./mean-path-gain.ts")).meanPathGains,
  largestGap: async () => (await import("./largest-gap.ts")).largestGap,
};
