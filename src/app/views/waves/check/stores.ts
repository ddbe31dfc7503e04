import { createRunStore } from "../../../jobs/fullwave-run.ts";

export const checkStore = createRunStore();

/** Each sweep keeps its own figure. */
export const sweepStores = { clutterDensityPerM2: createRunStore(), bandwidthHz: createRunStore() };
