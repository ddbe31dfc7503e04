export const SAVED_TASKS = {
  openSavedFile: async () => (await import("../../document/saved-file.ts")).openSavedFile,
};
