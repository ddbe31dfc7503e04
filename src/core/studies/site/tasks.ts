export const SITE_TASKS = {
  siteCoverage: async () => (await import("./coverage.ts")).siteCoverage,
  siteMap: async () => (await import("./map.ts")).siteMap,
  siteRangeCurves: async () => (await import("./range-curves.ts")).siteRangeCurves,
  siteScene: async () => (await import("./scene.ts")).siteScene,
  siteSuppression: async () => (await import("./suppression.ts")).siteSuppression,
};
