export const SURVEY_TASKS = {};
