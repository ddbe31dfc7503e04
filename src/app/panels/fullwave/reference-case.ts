import { DEFAULT_SCENARIO, type Scenario } from "../../../core/scenario/parameters.ts";

/** Small enough to solve quickly, and known from an exact multiple-scattering series. */
export const REFERENCE: Scenario = {
  ...DEFAULT_SCENARIO,
  targetRangeM: 5,
  bandwidthHz: 2e8,
  targetRcsM2: 0.8,
  clutterRcsM2: 0.8,
  clutterDensityPerM2: 0.05,
};
