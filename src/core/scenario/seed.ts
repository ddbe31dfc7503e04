import { checkWholeNumber } from "./check-value.ts";

export const DEFAULT_SEED = 1;

/** For simulated results that take no seed, so that each is repeatable. */
export const FIXED_SEED = 1;

export function checkSeed(seed: unknown = DEFAULT_SEED): number {
  return checkWholeNumber("seed", seed, 0, Number.MAX_SAFE_INTEGER);
}
