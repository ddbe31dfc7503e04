export const SIMULATION_TASKS = {
  trials: async () => (await import("../../montecarlo/count-detections.ts")).countDetections,
  layout: async () => (await import("./layout.ts")).drawLayout,
};
