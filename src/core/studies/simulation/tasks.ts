export const SIMULATION_TASKS = {
  trials: async () => (await import("../../montecarlo/count-detections.ts")).countDetections,
};
