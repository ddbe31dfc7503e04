export const RELIABILITY_TASKS = {
  reliability: async () => (await import("./reliability.ts")).siteReliability,
  reliabilityCurves: async () => (await import("./reliability.ts")).reliabilityCurves,
};
