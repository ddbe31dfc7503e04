export const MAP_TASKS = {
  heatMap: async () => (await import("./heat-map.ts")).heatMap,
};
