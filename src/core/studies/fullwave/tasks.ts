export const FULLWAVE_TASKS = {};
