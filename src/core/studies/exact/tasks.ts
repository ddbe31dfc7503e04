export const EXACT_TASKS = {
  exactProfile: async () => (await import("./exact-results.ts")).exactProfile,
  exactRatios: async () => (await import("./exact-results.ts")).exactRatios,
};
