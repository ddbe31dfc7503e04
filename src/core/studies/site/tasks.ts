export const SITE_TASKS = {};
