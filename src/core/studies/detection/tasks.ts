export const DETECTION_TASKS = {
  detection: async () => (await import("./detection.ts")).detection,
  suppressionForPd: async () => (await import("./suppression-for-pd.ts")).suppressionForPd,
  roc: async () => (await import("./roc.ts")).roc,
};
