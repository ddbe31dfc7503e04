export const SURVEY_TASKS = {
  importSurvey: async () => (await import("./import-survey.ts")).importSurvey,
  sampleSurvey: async () => (await import("../../survey/samples.ts")).sampleSurvey,
  neighbourStatistics: async () => (await import("./neighbours.ts")).surveyNeighbours,
  pointPattern: async () => (await import("../../survey/statistics/pattern.ts")).pointPattern,
};
