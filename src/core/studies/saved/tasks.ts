export const SAVED_TASKS = {
  openDocument: async () => (await import("../../document/document-file.ts")).openDocument,
  openSavedFile: async () => (await import("../../document/saved-file.ts")).openSavedFile,
};
